package org.canopy.dto.history;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * What a revision did to one record.
 *
 * @param name as it was then
 * @param ownerId of the record that it is a part of
 */
@Table("changed-records")
public record ChangedRecord(
        String table,
        long id,
        @Searched String name,
        Action action,
        List<Change> changes,
        @Nullable Long ownerId,
        @Nullable MovedBits bits)
        implements Serializable {

    /** A new record has no {@code before}, a deleted one no {@code after}. */
    public static <D extends Dto> ChangedRecord of(
            RecordType<D> type, @Nullable D before, @Nullable D after, String namePrefix) {
        D record = requireNonNull(after == null ? before : after);
        return new ChangedRecord(
                type.name(),
                record.id(),
                namePrefix + type.labelOf(record),
                Action.between(before, after),
                type.changes(before, after),
                type.owner().map(owner -> owner.idsIn(record).get(0)).orElse(null),
                MovedBits.between(before, after));
    }
}
