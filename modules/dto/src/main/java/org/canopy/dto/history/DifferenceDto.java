package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.diff.Meaning;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A line of a comparison.
 *
 * @param field empty if the whole record comes or goes
 * @param nodes the receivers that a breaking change concerns
 * @param recordId of the node, message or signal, on a side that is no file
 * @param ownerId the same of a signal's message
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
        @Nullable MovedBits bits)
        implements Serializable {
    public DifferenceDto(
            Meaning change,
            String table,
            String name,
            String field,
            String before,
            String after,
            boolean breaking,
            List<String> nodes,
            String message) {
        this(change, table, name, field, before, after, breaking, nodes, message, null, null, null);
    }
}
