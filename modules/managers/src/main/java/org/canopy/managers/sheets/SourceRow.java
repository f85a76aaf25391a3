package org.canopy.managers.sheets;

import org.canopy.formats.csv.Cell;
import org.jspecify.annotations.Nullable;

/** A row on its way into a table. */
public interface SourceRow {
    enum Fate {
        CREATED,
        UPDATED,
        UNCHANGED,
        REJECTED,
        SKIPPED
    }

    int line();

    /**
     * Its cell for one of the import's columns.
     *
     * @throws FormatException if that is broken
     */
    Cell cell(SheetColumn column);

    /** Learns what has become of it. The id is null unless the row stands for a record now. */
    default void settled(Fate fate, @Nullable Long id) {}

    /** What is kept of it until the end of the import. Its cells need only their names. */
    default SourceRow slim() {
        return this;
    }
}
