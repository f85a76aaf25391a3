package org.canopy.rest;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The REST API. docs/api.md describes it. */
@ApplicationPath(Api.ROOT)
public class Api extends Application {
    public static final String ROOT = "/api/v1";

    /** A record's id in a route. It always fits a long. */
    public static final String ID = "{id: [0-9]{1,18}}";
}
