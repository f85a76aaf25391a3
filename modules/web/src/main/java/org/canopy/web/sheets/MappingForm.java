package org.canopy.web.sheets;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.canopy.dto.exchange.SheetMapping;
import org.jspecify.annotations.Nullable;

/** Where a user sends one sheet and its columns. */
public final class MappingForm implements Serializable {
    /** A column of the sheet. */
    public static final class Line implements Serializable {
        private final String heading;
        private final String sample;
        private String column;

        private Line(String heading, String sample, String column) {
            this.heading = heading;
            this.sample = sample;
            this.column = column;
        }

        public String getHeading() {
            return heading;
        }

        public String getSample() {
            return sample;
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

    MappingForm(SheetMapping suggested) {
        this.suggested = suggested;
        table = suggested.table();
        lines = IntStream.range(0, suggested.columns().size())
                .mapToObj(index -> new Line(
                        suggested.headings().get(index),
                        suggested.samples().get(index),
                        suggested.columns().get(index)))
                .toList();
    }

    /** With another table, the columns are suggested anew. */
    SheetMapping chosen() {
        return new SheetMapping(
                suggested.sheet(),
                table,
                suggested.headings(),
                suggested.samples(),
                table.equals(suggested.table())
                        ? lines.stream().map(Line::getColumn).toList()
                        : List.of());
    }

    public String getSheet() {
        return suggested.sheet();
    }

    public List<Line> getLines() {
        return lines;
    }

    public String getTable() {
        return table;
    }

    public void setTable(@Nullable String table) {
        this.table = requireNonNullElse(table, "");
    }
}
