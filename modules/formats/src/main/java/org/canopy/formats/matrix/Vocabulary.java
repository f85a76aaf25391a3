package org.canopy.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.formats.sheet.Sheet;

/** The stems of headings, from {@code headings.txt}. */
final class Vocabulary {
    private Vocabulary() {}

    /** By their {@link Sheet#gist}. */
    static Map<String, List<MatrixColumn>> load() {
        try (InputStream file = requireNonNull(Vocabulary.class.getResourceAsStream("headings.txt"))) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .flatMap(Vocabulary::entriesOf)
                    .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Map.Entry<String, List<MatrixColumn>>> entriesOf(String line) {
        String[] sides = line.split(":", 2);
        List<MatrixColumn> columns =
                Stream.of(sides[0].split(" ")).map(MatrixColumn::valueOf).toList();
        return Stream.of(sides[1].split(",")).map(stem -> Map.entry(Sheet.gist(stem), columns));
    }
}
