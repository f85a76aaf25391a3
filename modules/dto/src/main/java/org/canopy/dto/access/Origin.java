package org.canopy.dto.access;

import java.io.Serializable;

/**
 * Where a call came from, for the security log.
 *
 * @param request the method and the path, without the query, which may hold a secret
 */
public record Origin(String address, String request) implements Serializable {
    public static final Origin NONE = new Origin("", "");
}
