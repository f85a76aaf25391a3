package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.diff.Meaning;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/**
 * A line of a comparison.
 *
 * @param field empty if the whole record comes or goes
 * @param nodes the receivers that a breaking change concerns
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
        @Searched String message)
        implements Serializable {}
