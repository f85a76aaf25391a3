package org.canopy.rest.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.canopy.can.text.Phrase;
import org.canopy.managers.setup.Installation;
import org.canopy.rest.access.Credentials;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;

/** For load balancers and for scripts that wait for the server. */
@Path("status")
@ApplicationScoped
public class StatusResource {
    public record Status(String status) {}

    @Inject
    Installation installation;

    @Inject
    Call call;

    @GET
    @Credentials(Credentials.Scheme.NONE)
    public Response status() {
        if (!installation.isReady()) {
            throw new Rejection(503, Phrase.of("api.notReady"));
        }
        return call.answer(200, new Status("ready")).build();
    }
}
