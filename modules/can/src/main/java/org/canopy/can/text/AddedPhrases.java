package org.canopy.can.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wording that an operator has put into a folder, read once at the start. */
record AddedPhrases(@Nullable Path folder, Map<Locale, Properties> books) {
    private static final Pattern FILE_NAME =
            Pattern.compile("phrases_([a-z]{2,3}(?:[-_][A-Za-z0-9]{2,8})*)\\.properties");
    private static final Logger LOG = Logger.getLogger(AddedPhrases.class.getName());

    /** A file that cannot be read is reported and left out, so that it does not keep everyone from working. */
    static AddedPhrases in(@Nullable String folderName) {
        Path folder = folderName == null ? null : Path.of(folderName);
        Map<Locale, Properties> books = new LinkedHashMap<>();
        for (Path file : filesIn(folder)) {
            Matcher name = FILE_NAME.matcher(file.getFileName().toString());
            try {
                if (name.matches()) {
                    books.put(Locale.forLanguageTag(name.group(1).replace('_', '-')), read(file));
                }
            } catch (IOException | IllegalArgumentException e) {
                LOG.warning(file + " is left out. It must be a properties file in UTF-8: " + e);
            }
        }
        return new AddedPhrases(folder, books);
    }

    Set<Locale> languages() {
        return books.keySet();
    }

    Properties linesOf(Locale language) {
        return books.getOrDefault(language, new Properties());
    }

    void writeTemplate(Properties english) {
        if (folder == null) {
            return;
        }
        Stream<String> lines = english.stringPropertyNames().stream()
                .sorted()
                .map(key -> key + "="
                        + english.getProperty(key).replace("\\", "\\\\").replace("\n", "\\n"));
        try {
            Files.write(Files.createDirectories(folder).resolve("template.properties"), lines.toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Properties read(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        // Windows editors save UTF-16 as "Unicode", and start that and UTF-8 with a mark.
        boolean utf16 = content.length > 1 && (content[0] & 0xFE) == 0xFE;
        String text = utf16 ? new String(content, StandardCharsets.UTF_16) : Files.readString(file);
        if (text.indexOf('\0') >= 0) {
            throw new IOException("It holds a NUL");
        }
        Properties lines = new Properties();
        lines.load(new StringReader(text.replace("\uFEFF", "")));
        lines.replaceAll((key, line) -> line.toString().strip());
        lines.values().removeIf(line -> line.toString().isEmpty());
        return lines;
    }

    private static List<Path> filesIn(@Nullable Path folder) {
        if (folder == null || !Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
