package org.canopy.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.formats.Warnings;

/** Shorthand for tests. */
final class SettingsFiles {
    /** Lines 1 and 2 of a CSV file. */
    static final String HEAD = "#module,format,partNumber,hardwarePartNumber\nmodule,1,SW,HW\n";

    private SettingsFiles() {}

    static String sample() {
        try (InputStream in = SettingsFiles.class.getResourceAsStream("pump.csv")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Settings read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static Settings read(byte[] content) {
        return SettingsReader.read(content, null, new Warnings());
    }

    static String write(SettingsFormat format, Settings settings) {
        return new String(format.write(settings), UTF_8);
    }

    static List<String> warnings(String text) {
        Warnings warnings = new Warnings();
        SettingsReader.read(text.getBytes(UTF_8), null, warnings);
        return warnings.inLineOrder().stream()
                .map(warning -> warning.line() + ": " + warning.message())
                .toList();
    }

    static List<Entry> withoutLines(Settings settings) {
        return settings.entries().stream()
                .map(entry -> new Entry(entry.section(), 0, entry.values()))
                .toList();
    }

    static Settings moduleWith(String column, Object value) {
        Map<String, Object> values = new HashMap<>(Map.of("partNumber", "SW", "hardwarePartNumber", "HW"));
        values.put(column, value);
        return Settings.of(List.of("en"), List.of(new Entry(Section.MODULE, 0, values)));
    }
}
