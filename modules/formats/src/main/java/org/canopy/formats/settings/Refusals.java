package org.canopy.formats.settings;

import static java.util.stream.Collectors.joining;

import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.csv.Cell;

/** Refusals that all three readers share. */
final class Refusals {
    private Refusals() {}

    /** Arguments that are text are cut to a length that fits a message. */
    static FormatException at(int line, String key, Object... arguments) {
        Object[] shortened = Stream.of(arguments)
                .map(argument -> argument instanceof String text ? Cell.excerpt(text) : argument)
                .toArray();
        return new FormatException(line, Phrase.of(key, shortened));
    }

    static FormatException unknownSection(int line, String name, Function<Section, String> spelling) {
        String known = Stream.of(Section.values()).map(spelling).collect(joining(", "));
        return new FormatException(line, Phrase.of("settingsFile.unknown-section", Cell.excerpt(name), known));
    }

    static FormatException unknownColumn(int line, Section section, String name) {
        String known = String.join(", ", section.columnNames());
        return new FormatException(
                line, Phrase.of("settingsFile.unknown-column", section.code(), Cell.excerpt(name), known));
    }

    static FormatException columnTwice(int line, Section section, String name) {
        return at(line, "settingsFile.column-twice", section.code(), name);
    }

    /** Shows what stands just before the place where a parser gave up. */
    static FormatException malformed(SettingsFormat format, String text, int line, int column) {
        String whole = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        int end = Math.max(0, Math.min(whole.length(), column));
        String near = whole.substring(Math.max(0, end - 40), end).strip();
        return near.isEmpty()
                ? at(Math.max(0, line), "settingsFile.malformed", format.name())
                : at(line, "settingsFile.malformed-near", format.name(), near);
    }
}
