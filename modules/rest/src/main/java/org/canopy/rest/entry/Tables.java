package org.canopy.rest.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.canopy.can.text.Phrase;
import org.canopy.managers.access.TokenManager;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.rest.access.TokenResource;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.generic.TableResource;
import org.canopy.rest.generic.TableServices;

/** Gives each manager its routes. */
@Path("{table}")
@ApplicationScoped
public class Tables {
    @Inject
    Managers managers;

    @Inject
    TokenManager tokens;

    @Inject
    TableServices services;

    @Path("/")
    public TableResource<?> table(@PathParam("table") String name) {
        Manager<?> manager = managers.named(name).orElseThrow(() -> new Rejection(404, Phrase.of("api.noRoute")));
        return manager.type().equals(tokens.type())
                ? new TokenResource(tokens, services)
                : new TableResource<>(manager, services);
    }
}
