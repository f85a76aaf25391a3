package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to take in a spreadsheet of tables.
 *
 * @param table null for a workbook, whose sheets are named after their tables
 * @param encoding of a CSV file; null to detect it
 * @param mappings in place of the suggested ones. One without columns gets the suggestions for its table
 */
public record SheetOptions(
        @Nullable String table, @Nullable String encoding, List<SheetMapping> mappings, OnConflict onConflict)
        implements Serializable {
    /** For a cell that both the file and Canopy have changed since the export. */
    public enum OnConflict {
        REFUSE,
        KEEP,
        TAKE
    }

    public SheetOptions(@Nullable String table, @Nullable String encoding, List<SheetMapping> mappings) {
        this(table, encoding, mappings, OnConflict.REFUSE);
    }

    public static SheetOptions of(@Nullable String table) {
        return new SheetOptions(table, null, List.of());
    }
}
