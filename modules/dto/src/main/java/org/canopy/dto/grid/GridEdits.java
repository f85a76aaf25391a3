package org.canopy.dto.grid;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.dto.schema.Notation;

/**
 * All that someone has done in a grid.
 *
 * @param order the keys of all rows if their order has changed, else none
 */
public record GridEdits(List<Line> lines, List<String> order) implements Serializable {
    public static final GridEdits NONE = new GridEdits(List.of(), List.of());

    /**
     * A row that was added, changed or deleted.
     *
     * @param key the record's id, or for a new one a text that is no number
     * @param cells the changed ones, by the keys of their columns
     */
    public record Line(String key, int version, boolean deleted, Map<String, String> cells) implements Serializable {
        public Optional<Long> id() {
            return Notation.wholeNumber(key);
        }

        public Line atVersion(int other) {
            return new Line(key, other, deleted, cells);
        }
    }
}
