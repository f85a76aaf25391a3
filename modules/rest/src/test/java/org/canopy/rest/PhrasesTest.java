package org.canopy.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.text.Phrasebook;
import org.junit.jupiter.api.Test;

class PhrasesTest {
    @Test
    void everyKeyOfTheSourceHasWording() throws IOException {
        Pattern key = Pattern.compile("(?<=\")(?:api|invalid)\\.[\\w.]*\\w(?=\")");
        List<String> used = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(Path.of("src/main/java"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                key.matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .forEach(used::add);
            }
        }
        assertThat(used).isNotEmpty().allMatch(Phrasebook.of(Locale.ENGLISH)::has);
    }

    @Test
    void germanHasTheSameKeysAsEnglish() throws IOException {
        assertThat(keys("phrases_de")).isEqualTo(keys("phrases"));
    }

    private static Set<String> keys(String book) throws IOException {
        Properties lines = new Properties();
        try (Reader reader = Files.newBufferedReader(Path.of("src/main/resources/canopy", book + ".properties"))) {
            lines.load(reader);
        }
        return lines.stringPropertyNames();
    }
}
