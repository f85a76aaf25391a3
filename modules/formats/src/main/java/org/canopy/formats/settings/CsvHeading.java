package org.canopy.formats.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.CsvRow;
import org.canopy.formats.csv.FormulaGuard;

/**
 * The row that starts a section of a CSV file.
 *
 * @param start the index of the cell with the section's code
 * @param slots by the index of their cell
 */
record CsvHeading(Section section, int line, int start, Map<Integer, Slot> slots) {
    /** In CSV the version is one more column of the module. */
    static final Slot FORMAT = new Slot(Column.required(Draft.FORMAT, ColumnType.INTEGER), "");

    static CsvHeading of(Section section, CsvRow row, Draft draft) {
        int start = row.filled().findFirst().orElseThrow();
        Map<Integer, Slot> slots = new LinkedHashMap<>();
        row.filled().skip(1).forEach(index -> {
            Slot slot = slot(section, Cell.trim(row.cell(index)), row.line(), draft);
            if (slots.containsValue(slot)) {
                throw Refusals.columnTwice(row.line(), section, slot.heading());
            }
            slots.put(index, slot);
        });
        for (Column column : section.columns()) {
            if (column.required() && !slots.containsValue(new Slot(column, ""))) {
                throw Refusals.at(row.line(), "settingsFile.column-missing", section.code(), column.name());
            }
        }
        return new CsvHeading(section, row.line(), start, slots);
    }

    List<Slot> contentSlots() {
        return slots.values().stream().filter(slot -> !slot.equals(FORMAT)).toList();
    }

    Stream<String> numbersIn(CsvRow row) {
        return slots.entrySet().stream()
                .filter(slot -> slot.getValue().column().type().isNumber())
                .map(slot -> FormulaGuard.unguard(row.cell(slot.getKey())));
    }

    void read(CsvRow row, Draft draft) {
        row.filled()
                .filter(index -> index != start && !slots.containsKey(index))
                .findFirst()
                .ifPresent(index -> {
                    throw Refusals.at(
                            row.line(), "settingsFile.cell-without-heading", index + 1, row.cell(index), line);
                });
        EntryDraft entry = draft.start(section, row.line());
        slots.forEach((index, slot) -> {
            String text = FormulaGuard.unguard(row.cell(index));
            if (!slot.equals(FORMAT)) {
                entry.put(slot, row.line(), text);
            } else if (!text.isBlank()) {
                draft.format(new Cell(row.line(), Draft.FORMAT, text));
            }
        });
        draft.add(entry);
    }

    private static Slot slot(Section section, String heading, int line, Draft draft) {
        int colon = heading.indexOf(':');
        // People write "Start bit" or "start_bit" for startBit.
        String name = (colon < 0 ? heading : heading.substring(0, colon)).replaceAll("[\\s_-]", "");
        if (section == Section.MODULE && colon < 0 && name.equalsIgnoreCase(Draft.FORMAT)) {
            return FORMAT;
        }
        Column column = section.column(name)
                .filter(found -> colon < 0 || found.type() == ColumnType.TEXTS)
                .orElseThrow(() -> Refusals.unknownColumn(line, section, heading));
        if (column.type() != ColumnType.TEXTS) {
            return new Slot(column, "");
        }
        if (colon < 0) {
            throw Refusals.at(line, "settingsFile.language-missing", column.name());
        }
        return new Slot(column, draft.language(line, heading.substring(colon + 1)));
    }
}
