package org.canopy.dto.schema;

import java.io.Serializable;
import java.util.Map;

/** The names of referenced records, looked up together for all that is about to be shown. */
public record Labels(Map<String, Map<Long, String>> byTable) implements Serializable {
    public static final Labels NONE = new Labels(Map.of());

    /** The bare id for a record that the user may not read. */
    public String of(RecordType<?> table, long id) {
        return byTable.getOrDefault(table.name(), Map.of()).getOrDefault(id, "#" + id);
    }
}
