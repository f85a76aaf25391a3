package org.canopy.formats.legacy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.Decimals;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.legacy.Mapping.FieldMapping;

/** Makes the cell for one of Canopy's fields from a row of an old table, as its mapping says. */
public record FieldSource(FieldMapping mapping) {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,3})(\\D*) *\\.\\. *\\1(\\d{1,3})\\3");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern BYTE_AND_BIT = Pattern.compile("(\\d{1,5})(?:[.,](\\d))?");

    /** Whether it names exactly one origin, and a link table has what it needs. */
    public boolean isComplete() {
        return Stream.of(mapping.column(), mapping.columns(), mapping.position(), mapping.text())
                                .filter(origin -> !origin.isEmpty())
                                .count()
                        == 1
                && (mapping.columns().isEmpty() || !columns().isEmpty())
                && (mapping.link().isEmpty()
                        ? mapping.by().isEmpty()
                        : !mapping.by().isEmpty() && !mapping.column().isEmpty());
    }

    /** Those that it reads, in the link table if it has one. */
    public List<String> columns() {
        Matcher range = NUMBERED.matcher(mapping.columns());
        if (range.matches()) {
            String number = "%0" + range.group(2).length() + "d";
            return IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(4)))
                    .mapToObj(index -> range.group(1) + number.formatted(index) + range.group(3))
                    .toList();
        }
        return Stream.concat(
                        Stream.of(mapping.column(), mapping.position(), mapping.by()),
                        PLACEHOLDER.matcher(mapping.text()).results().map(found -> found.group(1)))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /**
     * A list has an entry on each line.
     *
     * @param cells the row's, by their columns
     */
    public Cell cell(int line, Function<String, Cell> cells) {
        if (!mapping.columns().isEmpty()) {
            return new Cell(
                    line,
                    mapping.columns(),
                    columns().stream()
                            .map(cells)
                            .map(this::replaced)
                            .filter(cell -> !cell.isBlank())
                            .map(Cell::text)
                            .collect(joining("\n")));
        } else if (!mapping.position().isEmpty()) {
            return startBit(cells.apply(mapping.position()));
        } else if (!mapping.text().isEmpty()) {
            return new Cell(
                    line,
                    mapping.text(),
                    PLACEHOLDER
                            .matcher(mapping.text())
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    Cell.trim(cells.apply(found.group(1)).text()))));
        }
        return replaced(cells.apply(mapping.column()));
    }

    private Cell replaced(Cell cell) {
        String text = Cell.trim(cell.text());
        String replacement =
                mapping.none().contains(text) ? "" : mapping.values().get(text);
        return replacement == null ? cell : new Cell(cell.line(), cell.column(), replacement);
    }

    private Cell startBit(Cell cell) {
        Matcher parts =
                BYTE_AND_BIT.matcher(cell.number() == null ? Cell.trim(cell.text()) : Decimals.text(cell.number()));
        if (parts.matches()) {
            int byteIndex = Integer.parseInt(parts.group(1)) - mapping.firstByte();
            int bit = Integer.parseInt(requireNonNullElse(parts.group(2), "0")) - mapping.firstBit();
            if (byteIndex >= 0 && bit >= 0 && bit < 8) {
                return new Cell(cell.line(), cell.column(), Integer.toString(8 * byteIndex + bit));
            }
        }
        throw cell.refusal("legacy.not-a-position", mapping.firstByte(), mapping.firstBit(), mapping.firstBit() + 7);
    }
}
