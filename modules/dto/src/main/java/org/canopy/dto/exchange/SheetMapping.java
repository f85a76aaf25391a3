package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;

/**
 * Where a sheet and its columns go.
 *
 * @param table empty to leave the sheet out
 * @param samples a value from each column
 * @param columns for each heading the key of a column of the table, such as {@code description.de}; empty to leave it out
 */
public record SheetMapping(
        String sheet, String table, List<String> headings, List<String> samples, List<String> columns)
        implements Serializable {}
