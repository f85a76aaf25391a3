package org.canopy.formats.matrix;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;

/** Which column of a sheet is what. */
record MatrixLayout(Map<MatrixColumn, Integer> columns, Map<String, Integer> nodes) {
    static final Set<String> SENDS = Set.of("s", "tx", "sr", "txrx");
    static final Set<String> RECEIVES = Set.of("r", "rx", "sr", "txrx");

    private static final Pattern REMARKS =
            Pattern.compile("(remark|comment|note|bemerkung|kommentar|anmerkung).{0,2}|备注");

    static int recognized(List<String> headings) {
        return (int) headings.stream()
                .flatMap(heading -> MatrixColumn.headed(heading).stream())
                .distinct()
                .count();
    }

    /** A column that has no known heading is a node's if it holds marks, or if it is empty and stands right of the known ones. */
    static MatrixLayout of(Sheet sheet, Warnings warnings) {
        List<String> headings = sheet.headings();
        Map<Integer, Integer> marks = new HashMap<>();
        Map<Integer, Integer> others = new HashMap<>();
        try (Stream<SheetRow> rows = sheet.rows()) {
            rows.forEach(row -> row.filled()
                    .forEach(index -> (isMark(row.cell(index).text()) ? marks : others).merge(index, 1, Integer::sum)));
        }
        Map<MatrixColumn, Integer> columns = new EnumMap<>(MatrixColumn.class);
        for (int index = 0; index < headings.size(); index++) {
            Optional<MatrixColumn> known = MatrixColumn.headed(headings.get(index));
            if (known.isPresent() && columns.putIfAbsent(known.get(), index) != null && others.containsKey(index)) {
                throw twice(sheet, index);
            }
        }
        int lastKnown = Collections.max(columns.values());
        Map<String, Integer> nodes = new LinkedHashMap<>();
        for (int index = 0;
                index
                        < Math.max(
                                headings.size(),
                                1
                                        + others.keySet().stream()
                                                .mapToInt(each -> each)
                                                .max()
                                                .orElse(0));
                index++) {
            String name = index < headings.size()
                    ? Cell.trim(headings.get(index).lines().findFirst().orElse(""))
                    : "";
            boolean empty = !marks.containsKey(index) && !others.containsKey(index);
            boolean node = !name.isEmpty()
                    && (empty
                            ? index > lastKnown
                                    && !REMARKS.matcher(Sheet.gist(name)).matches()
                            : marks.getOrDefault(index, 0) >= others.getOrDefault(index, 0));
            if (columns.containsValue(index)) {
                continue;
            }
            if (node && (nodes.put(name, index) != null || name.length() > Limits.NAME_LENGTH)) {
                throw twice(sheet, index);
            } else if (!node && !empty) {
                warnings.add(sheet.headingLine(), "sheet.column-ignored", sheet.nameOf(index, sheet.headingLine()));
            }
        }
        return new MatrixLayout(columns, nodes);
    }

    boolean has(MatrixColumn column) {
        return columns.containsKey(column);
    }

    static boolean isMark(String text) {
        return text.length() < 10 && (SENDS.contains(Sheet.gist(text)) || RECEIVES.contains(Sheet.gist(text)));
    }

    private static FormatException twice(Sheet sheet, int index) {
        return new FormatException(
                sheet.headingLine(), Phrase.of("sheet.column-twice", sheet.nameOf(index, sheet.headingLine())));
    }
}
