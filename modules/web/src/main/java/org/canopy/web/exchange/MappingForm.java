package org.canopy.web.exchange;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.canopy.dto.exchange.SheetMapping;
import org.jspecify.annotations.Nullable;

/** Where a user sends one sheet and its columns. */
public final class MappingForm implements Serializable {
    /** A browser and a request bear only so many lists. Further columns keep their suggestions. */
    private static final int MOST_SHOWN = 300;

    /** A column of the sheet. */
    public static final class Line implements Serializable {
        private final int index;
        private final String heading;
        private String column;

        private Line(int index, String heading, String column) {
            this.index = index;
            this.heading = heading;
            this.column = column;
        }

        public String getHeading() {
            return heading;
        }

        public String getColumn() {
            return column;
        }

        public void setColumn(@Nullable String column) {
            this.column = requireNonNullElse(column, "");
        }
    }

    private final SheetMapping suggested;
    private final List<Line> lines;
    private String table;

    public MappingForm(SheetMapping suggested) {
        this.suggested = suggested;
        table = suggested.table();
        lines = IntStream.range(0, suggested.columns().size())
                .filter(index -> !suggested.isBlank(index))
                .limit(MOST_SHOWN)
                .mapToObj(index -> new Line(
                        index,
                        suggested.headings().get(index),
                        suggested.columns().get(index)))
                .toList();
    }

    /** With another table, the columns are suggested anew. */
    public SheetMapping chosen() {
        List<String> columns = new ArrayList<>(suggested.columns());
        lines.forEach(line -> columns.set(line.index, line.column));
        return suggested.with(table, table.equals(suggested.table()) ? columns : List.of());
    }

    public String getSheet() {
        return suggested.sheet();
    }

    public List<Line> getLines() {
        return lines;
    }

    /** The cells of the shown columns. */
    public List<List<String>> getRows() {
        return suggested.rows().stream()
                .map(row -> lines.stream().map(line -> row.get(line.index)).toList())
                .toList();
    }

    public String getTable() {
        return table;
    }

    public void setTable(@Nullable String table) {
        this.table = requireNonNullElse(table, "");
    }
}
