package org.canopy.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.canopy.formats.csv.CsvWriter;
import org.canopy.formats.csv.FormulaGuard;

final class CsvSettingsWriter {
    private CsvSettingsWriter() {}

    static byte[] write(Settings settings) {
        StringBuilder text = new StringBuilder();
        CsvWriter csv = new CsvWriter(text, ',');
        for (Section section : Section.values()) {
            List<Entry> entries = settings.entriesOf(section);
            List<Slot> slots = Slot.allOf(section, settings.languages()).stream()
                    .filter(slot -> !slot.column().added()
                            || entries.stream()
                                    .anyMatch(entry -> entry.values()
                                            .containsKey(slot.column().name())))
                    .toList();
            if (!entries.isEmpty()) {
                csv.row(row(section, "#", Draft.FORMAT, slots.stream().map(Slot::heading)));
            }
            for (Entry entry : entries) {
                csv.row(row(
                        section,
                        "",
                        String.valueOf(Settings.FORMAT),
                        slots.stream().map(slot -> cell(entry, slot))));
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    private static List<String> row(Section section, String mark, String format, Stream<String> cells) {
        String code = mark + section.code();
        return Stream.concat(section == Section.MODULE ? Stream.of(code, format) : Stream.of(code), cells)
                .toList();
    }

    private static String cell(Entry entry, Slot slot) {
        Column column = slot.column();
        String text = column.type() == ColumnType.TEXTS
                ? entry.text(column, slot.language()).orElse("")
                : ColumnType.spell(entry.values().getOrDefault(column.name(), ""));
        return column.type().isText() ? FormulaGuard.guard(text) : text;
    }
}
