package org.canopy.dto.access;

import java.time.Instant;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/**
 * A line of the security log. It is never changed, and holds no secret.
 *
 * @param login empty if the caller named no known user
 * @param detail in English
 */
@Table(value = "security-events", label = "event")
public record SecurityEventDto(
        long id,
        int version,
        Instant at,
        Event event,
        @Searched String login,
        @Searched String detail,
        @Searched String address,
        @Searched String request)
        implements Dto {
    public enum Event {
        SIGNED_IN,
        SIGN_IN_REFUSED,
        SIGNED_OUT,
        TOKEN_USED,
        TOKEN_REFUSED,
        ACCESS_REFUSED,
        USER_CHANGED,
        GRANT_CHANGED,
        TOKEN_CHANGED,
        EXPORTED,
        LOCK_BROKEN,
        CATALOG_MARKED,
        PROTECTION_CHANGED,
        WEBHOOK_CHANGED
    }
}
