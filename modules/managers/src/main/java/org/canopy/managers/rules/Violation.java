package org.canopy.managers.rules;

import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.jspecify.annotations.Nullable;

/**
 * Something that speaks against a change set.
 *
 * @param record the changed one that is to blame
 * @param others those that it collides with, is used by or lacks
 * @param follower the record that is at fault, if that only followed the blamed one
 */
public record Violation(
        Kind kind,
        RecordKey record,
        @Nullable String field,
        Phrase message,
        List<RecordKey> others,
        @Nullable RecordKey follower) {
    /** In the order in which a refusal names them. */
    public enum Kind {
        DUPLICATE,
        IN_USE,
        MISSING,
        INVALID
    }

    public static Violation invalid(Dto record, @Nullable String field, Phrase message) {
        return of(Kind.INVALID, record, field, message);
    }

    public static Violation of(Kind kind, Dto record, @Nullable String field, Phrase message) {
        return new Violation(kind, RecordKey.of(record), field, message, List.of(), null);
    }

    public Problem problem() {
        return new Problem(field, 0, message);
    }

    Violation with(List<RecordKey> others) {
        return new Violation(kind, record, field, message, others, follower);
    }

    Violation blamedOn(ChangeSet.Cause cause) {
        return new Violation(kind, cause.record(), cause.field(), message, others, record);
    }
}
