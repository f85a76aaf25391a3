package org.canopy.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.canopy.managers.setup.Installation;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

@Path("status")
@ApplicationScoped
public class StatusResource {
    @Inject
    Installation installation;

    @GET
    public Response status() {
        return Response.status(installation.isReady() ? 200 : 503).build();
    }
}
