package org.canopy.formats.settings;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;

/** An entry while its values are being read. */
final class EntryDraft {
    private final Section section;
    private final int line;
    private final Numbers numbers;
    private final Set<String> seen = new HashSet<>();
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> texts = new LinkedHashMap<>();

    EntryDraft(Section section, int line, Numbers numbers) {
        this.section = section;
        this.line = line;
        this.numbers = numbers;
    }

    /** For formats in which each entry names its columns. */
    Column column(int at, String name) {
        Column column = section.column(name).orElseThrow(() -> Refusals.unknownColumn(at, section, name));
        once(at, column.name());
        return column;
    }

    void put(Slot slot, int at, String text) {
        Column column = slot.column();
        Cell cell = new Cell(at, slot.heading(), text);
        if (column.type() == ColumnType.TEXTS) {
            once(at, slot.heading());
            texts.computeIfAbsent(column.name(), name -> new LinkedHashMap<>()).put(slot.language(), text);
        } else if (column.type().isText() || !cell.isBlank()) {
            values.put(column.name(), column.type().read(cell, numbers));
        }
    }

    Entry finish() {
        values.putAll(texts);
        Entry entry = new Entry(section, line, values);
        for (Column column : section.columns()) {
            if (column.required() && !entry.values().containsKey(column.name())) {
                throw Refusals.at(line, "settingsFile.value-missing", section.code(), column.name());
            }
        }
        return entry;
    }

    private void once(int at, String name) {
        if (!seen.add(name)) {
            throw Refusals.columnTwice(at, section, name);
        }
    }
}
