package org.canopy.dto.discussion;

import java.time.Instant;
import java.util.List;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a discussion: what someone said, or a step that they took with a change request. It is never edited or deleted.
 *
 * @param table with the id, the record or request that is discussed
 * @param replyToId the first comment of the thread that it answers
 * @param about the name of the single change that it is about; empty for the whole
 * @param author the login at that time
 * @param resolvedBy the login of the user who has marked the thread as settled
 */
@Table(value = "comments", label = "text")
public record CommentDto(
        long id,
        int version,
        long siteId,
        long busId,
        String table,
        long recordId,
        @Nullable Long replyToId,
        @Searched String about,
        Kind kind,
        long authorId,
        @Searched String author,
        String authorName,
        Instant at,
        @Searched String text,
        @Nullable String resolvedBy)
        implements Dto {

    /** Beside change requests, the tables whose records have a discussion. */
    public static final List<String> DISCUSSED = List.of("messages", "signals", "software-modules", "hardware-modules");

    public enum Kind {
        COMMENT,
        SUBMITTED,
        ASKED,
        APPROVED,
        CHANGES_REQUESTED,
        APPROVALS_WITHDRAWN,
        UPDATED,
        RETITLED,
        APPLIED,
        CLOSED
    }
}
