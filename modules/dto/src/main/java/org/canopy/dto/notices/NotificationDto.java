package org.canopy.dto.notices;

import java.time.Instant;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Notice} in one user's inbox. Until its mail has gone out, it is in the outbox too.
 *
 * @param by the name of the user who caused it
 * @param mailAt when to try the mail next; null if there is none to send
 */
@Table(value = "notifications", label = "subject")
public record NotificationDto(
        long id,
        int version,
        long userId,
        Instant at,
        Notice.Kind kind,
        @Searched String by,
        long siteId,
        long busId,
        @Searched String bus,
        String table,
        long recordId,
        @Searched String subject,
        @Searched String detail,
        boolean breaking,
        boolean read,
        @Nullable Instant mailAt,
        int mailAttempts)
        implements Dto {

    public Notification shown() {
        Phrase message = Phrase.of("notice." + Notation.code(kind) + (breaking ? "Breaking" : ""), by, subject, bus);
        String page = table.equals("revisions") ? "/revision?id=" + recordId : "/" + table + "/" + recordId;
        return new Notification(id, at, kind, busId, table, recordId, message, detail, breaking, read, page);
    }
}
