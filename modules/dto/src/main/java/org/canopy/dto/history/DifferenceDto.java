package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.diff.Meaning;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A line of a comparison.
 *
 * @param field empty if the whole record comes or goes
 * @param nodes the receivers that a breaking change concerns
 * @param recordId of its record, on a side that is no file
 * @param ownerId the same of the record that this is a part of
 * @param details in a change request, what a new record and its parts hold
 * @param downstream the receivers that get its signal or message through gateways
 */
@Table("differences")
public record DifferenceDto(
        Meaning change,
        String table,
        String name,
        String field,
        String before,
        String after,
        boolean breaking,
        List<String> nodes,
        @Searched String message,
        @Nullable Long recordId,
        @Nullable Long ownerId,
        @Nullable MovedBits bits,
        List<String> details,
        List<Receiver> downstream)
        implements Serializable {
    /** One beyond the network, which breaks no receiver. */
    public static DifferenceDto of(
            Meaning change, Dto record, String name, String field, String before, String after, String message) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        return new DifferenceDto(
                change,
                type.name(),
                name,
                field,
                before,
                after,
                false,
                List.of(),
                message,
                record.id(),
                type.owner().map(owner -> owner.idsIn(record).get(0)).orElse(null),
                null,
                List.of(),
                List.of());
    }
}
