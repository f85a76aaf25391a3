package org.canopy.dto.notices;

import org.canopy.dto.access.Place;

/**
 * Something to tell, before it is known to whom.
 *
 * @param table with the id, what it leads to: a revision, a release, a request or a record
 * @param subject the name of that
 */
public record Notice(
        Kind kind, Place place, String table, long recordId, String subject, String detail, boolean breaking) {

    public enum Kind {
        REVIEW,
        APPROVED,
        CHANGES_REQUESTED,
        WITHDRAWN,
        APPLIED,
        CLOSED,
        REPLY,
        MENTION,
        RELEASE,
        CHANGE,
        /** A signal has changed on another bus, from which a gateway forwards it. */
        UPSTREAM
    }

    public Notice as(Kind other) {
        return new Notice(other, place, table, recordId, subject, detail, breaking);
    }

    public Notice about(long id) {
        return new Notice(kind, place, table, id, subject, detail, breaking);
    }
}
