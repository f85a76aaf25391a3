package org.canopy.formats.legacy;

import static java.util.stream.Collectors.toSet;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.Sheets;
import org.canopy.formats.zip.NamedFile;
import org.jspecify.annotations.Nullable;

/** An old database: an Access file, or a folder with a CSV file for each table. */
public record LegacySource(String name, Map<String, Supplier<Sheet>> tables) {
    /** The name of the source that CSV files outside any folder make up. */
    public static final String LOOSE = "CSV";

    private static final Pattern ACCESS = Pattern.compile("(?i).*\\.(mdb|accdb)");
    private static final Pattern CSV = Pattern.compile("(?i).*\\.(csv|tsv|txt)");

    /**
     * The sources among files whose names have their folders, in the order of their names.
     *
     * @param columns the known ones, which tell the headings of a CSV file from a title above them
     */
    public static List<LegacySource> among(
            List<NamedFile> files, @Nullable Charset charset, Set<String> columns, BiConsumer<String, Warning> warned) {
        Map<String, Map<String, Supplier<Sheet>>> sources = new TreeMap<>();
        Set<String> known = columns.stream().map(Sheet::gist).collect(toSet());
        for (NamedFile file : files) {
            List<String> path = List.of(file.name().split("/", -1));
            String name = path.get(path.size() - 1);
            boolean twice = false;
            if (ACCESS.matcher(name).matches()) {
                twice = sources.put(name, FormatException.within(name, () -> AccessTables.of(file.content()))) != null;
            } else if (CSV.matcher(name).matches()) {
                Supplier<Sheet> table = () -> {
                    Warnings warnings = new Warnings();
                    Sheet sheet = Sheets.read(
                                    file.content(),
                                    charset,
                                    headings -> (int) headings.stream()
                                            .map(Sheet::gist)
                                            .filter(known::contains)
                                            .count(),
                                    warnings)
                            .get(0);
                    warnings.inLineOrder().forEach(warning -> warned.accept(file.name(), warning));
                    return sheet;
                };
                twice = sources.computeIfAbsent(
                                        path.size() > 1 ? path.get(path.size() - 2) : LOOSE, folder -> new HashMap<>())
                                .put(stem(name), table)
                        != null;
            }
            if (twice) {
                throw new FormatException(0, Phrase.of("legacy.twice", file.name()));
            }
        }
        return sources.entrySet().stream()
                .map(source -> new LegacySource(source.getKey(), source.getValue()))
                .toList();
    }

    /** Without the ending of an Access file. */
    public String title() {
        return ACCESS.matcher(name).matches() ? stem(name) : name;
    }

    /** Names are in any case, as in Access. */
    public Optional<Sheet> table(String table) {
        return tables.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(table))
                .findFirst()
                .map(entry -> FormatException.within(name + ", " + table, entry.getValue()));
    }

    private static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }
}
