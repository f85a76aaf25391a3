package org.canopy.managers.sheets;

import org.canopy.dto.schema.Dto;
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

    /** Learns what has become of it. The record is null unless the row stands for one now. */
    void settled(Fate fate, @Nullable Dto record);
}
