package org.canopy.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.canopy.can.text.Phrase;
import org.canopy.managers.setup.Installation;
import org.canopy.rest.access.Credentials;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;

/** For load balancers and for scripts that wait for the server. */
@Path("status")
@ApplicationScoped
public class StatusResource {
    private static final Logger LOG = Logger.getLogger(StatusResource.class.getName());

    public record Status(String status) {}

    @Inject
    Installation installation;

    @Inject
    Call call;

    @GET
    @Credentials(Credentials.Scheme.NONE)
    public Response status() {
        if (!isReady()) {
            throw new Rejection(503, Phrase.of("api.notReady"));
        }
        return call.answer(200, new Status("ready")).build();
    }

    private boolean isReady() {
        try {
            return installation.isReady();
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The database does not answer: {0}", e.toString());
            return false;
        }
    }
}
