package org.canopy.formats.legacy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Decimals;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.legacy.Mapping.FieldMapping;

/** Makes the cell for one of Canopy's fields from a row of an old table, as its mapping says. */
public record FieldSource(FieldMapping mapping) {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,3})(\\D*) *\\.\\. *\\1(\\d{1,3})\\3");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern BYTE_AND_BIT = Pattern.compile("(\\d{1,5})(?:[.,](\\d))?");

    /** A column's name, or a text with columns in braces. */
    public static FieldSource of(String columnOrText) {
        return new FieldSource(
                PLACEHOLDER.matcher(columnOrText).find()
                        ? new FieldMapping("", "", "", 0, 0, columnOrText, "", "", "", Map.of(), List.of())
                        : FieldMapping.of(columnOrText));
    }

    /** Whether it names exactly one origin, and a link table has what it needs. */
    public boolean isComplete() {
        return Stream.of(mapping.column(), mapping.columns(), mapping.position(), mapping.text())
                                .filter(origin -> !origin.isEmpty())
                                .count()
                        == 1
                && (mapping.columns().isEmpty() || !columns().isEmpty())
                && (mapping.last().isEmpty() || !(mapping.column() + mapping.position()).isEmpty())
                && (mapping.link().isEmpty()
                        ? (mapping.by() + mapping.at()).isEmpty()
                        : !mapping.by().isEmpty() && !(mapping.column() + mapping.text()).isEmpty());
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
                        Stream.of(mapping.column(), mapping.position(), mapping.by(), mapping.last(), mapping.at()),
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
        return cell(line, cells, ByteOrder.INTEL);
    }

    /** The byte order says how bits are counted from the first to the last. */
    public Cell cell(int line, Function<String, Cell> cells, ByteOrder order) {
        if (!mapping.last().isEmpty()) {
            return length(cells.apply(mapping.column() + mapping.position()), cells.apply(mapping.last()), order);
        } else if (!mapping.column().isEmpty() && mapping.firstBit() != 0) {
            Cell cell = replaced(cells.apply(mapping.column()));
            return cell.isBlank() ? cell : new Cell(line, cell.column(), Integer.toString(bitIn(cell)));
        } else if (!mapping.columns().isEmpty()) {
            return new Cell(
                    line,
                    mapping.columns(),
                    numbered(cells).values().stream().map(Cell::text).collect(joining("\n")));
        } else if (!mapping.position().isEmpty()) {
            Cell cell = cells.apply(mapping.position());
            return new Cell(line, cell.column(), Integer.toString(bitIn(cell)));
        } else if (!mapping.text().isEmpty()) {
            return new Cell(
                    line,
                    String.join(", ", columns()),
                    PLACEHOLDER
                            .matcher(mapping.text())
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    Cell.trim(cells.apply(found.group(1)).text()))));
        }
        return replaced(cells.apply(mapping.column()));
    }

    /** Those of the numbered columns that have a value, by their positions from 1. */
    public SortedMap<Integer, Cell> numbered(Function<String, Cell> cells) {
        List<String> columns = columns();
        SortedMap<Integer, Cell> filled = new TreeMap<>();
        IntStream.range(0, columns.size())
                .forEach(index -> filled.put(index + 1, replaced(cells.apply(columns.get(index)))));
        filled.values().removeIf(Cell::isBlank);
        return filled;
    }

    private Cell length(Cell first, Cell last, ByteOrder order) {
        // A Motorola signal runs from the top of each byte to its bottom.
        int flip = order == ByteOrder.MOTOROLA ? Byte.SIZE - 1 : 0;
        int length = (bitIn(last) ^ flip) - (bitIn(first) ^ flip) + 1;
        if (length < 1) {
            throw last.refusal("legacy.last-before-first", first.column(), Cell.trim(first.text()));
        }
        return new Cell(last.line(), last.column(), Integer.toString(length));
    }

    private Cell replaced(Cell cell) {
        String text = Cell.trim(cell.text());
        String replacement =
                mapping.none().contains(text) ? "" : mapping.values().get(text);
        return replacement == null ? cell : new Cell(cell.line(), cell.column(), replacement);
    }

    /** As a DBC file counts. */
    private int bitIn(Cell cell) {
        String text = cell.number() == null ? Cell.trim(cell.text()) : Decimals.text(cell.number());
        if (mapping.position().isEmpty()) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) < mapping.firstBit()) {
                throw cell.refusal("legacy.not-a-bit", mapping.firstBit());
            }
            return Integer.parseInt(text) - mapping.firstBit();
        }
        Matcher parts = BYTE_AND_BIT.matcher(text);
        if (parts.matches()) {
            int byteIndex = Integer.parseInt(parts.group(1)) - mapping.firstByte();
            int bit = Integer.parseInt(requireNonNullElse(parts.group(2), "0")) - mapping.firstBit();
            if (byteIndex >= 0 && bit >= 0 && bit < 8) {
                return 8 * byteIndex + bit;
            }
        }
        throw cell.refusal("legacy.not-a-position", mapping.firstByte(), mapping.firstBit(), mapping.firstBit() + 7);
    }
}
