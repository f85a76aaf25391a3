package org.canopy.formats;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.junit.jupiter.api.Test;

class PhrasesTest {
    private static final Pattern KEY = Pattern.compile("(?<=\")(?:dbc|file)\\.[a-z0-9-]+(?=\")");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    @Test
    void everyKeyOfTheSourceAndEveryRuleHasWording() throws IOException {
        Set<String> used = new TreeSet<>();
        Stream.of(Rule.values()).forEach(rule -> used.add("finding." + rule.code()));
        try (Stream<Path> paths = Files.walk(Path.of("src/main/java"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                used.addAll(matches(KEY, Files.readString(file)));
            }
        }
        assertThat(placeholders("phrases")).containsKeys(used.toArray(String[]::new));
    }

    @Test
    void germanHasTheSameKeysAndPlaceholdersAsEnglish() throws IOException {
        assertThat(placeholders("phrases_de")).isEqualTo(placeholders("phrases"));
    }

    private static Map<String, Set<String>> placeholders(String book) throws IOException {
        Properties lines = new Properties();
        for (URL file :
                Collections.list(PhrasesTest.class.getClassLoader().getResources("canopy/" + book + ".properties"))) {
            try (Reader reader = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8)) {
                lines.load(reader);
            }
        }
        return lines.stringPropertyNames().stream()
                .collect(toMap(key -> key, key -> matches(PLACEHOLDER, lines.getProperty(key))));
    }

    private static Set<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).collect(toSet());
    }
}
