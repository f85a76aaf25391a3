package org.canopy.rest.openapi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.canopy.managers.generic.Managers;
import org.canopy.rest.access.Credentials;
import org.canopy.rest.request.Call;

@Path("openapi.json")
@ApplicationScoped
public class OpenApiResource {
    @Inject
    Managers managers;

    @Inject
    Call call;

    @GET
    @Credentials(Credentials.Scheme.NONE)
    public Response document() {
        return call.answer(200, OpenApi.of(managers.all())).build();
    }
}
