package org.canopy.formats.settings;

import java.util.List;
import java.util.stream.Stream;

/**
 * The place of one value in an entry: a column, and for texts one of its languages.
 *
 * @param language empty unless the column holds texts
 */
record Slot(Column column, String language) {
    static List<Slot> allOf(Section section, List<String> languages) {
        return section.columns().stream()
                .flatMap(column -> column.type() == ColumnType.TEXTS
                        ? languages.stream().map(language -> new Slot(column, language))
                        : Stream.of(new Slot(column, "")))
                .toList();
    }

    String heading() {
        return language.isEmpty() ? column.name() : column.name() + ":" + language;
    }
}
