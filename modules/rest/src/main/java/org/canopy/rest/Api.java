package org.canopy.rest;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The REST API. docs/api.md describes it. */
@ApplicationPath(Api.ROOT)
public class Api extends Application {
    public static final String ROOT = "/api/v1";
}
