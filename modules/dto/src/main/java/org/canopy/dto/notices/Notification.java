package org.canopy.dto.notices;

import java.io.Serializable;
import java.time.Instant;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unfiltered;

/**
 * A {@link NotificationDto} as its user sees it.
 *
 * @param page the path of the page that it leads to
 */
@Table(value = "notifications", label = "message")
public record Notification(
        long id,
        Instant at,
        Notice.Kind kind,
        long busId,
        String table,
        long recordId,
        Phrase message,
        String detail,
        boolean breaking,
        boolean read,
        @Unfiltered String page)
        implements Serializable {}
