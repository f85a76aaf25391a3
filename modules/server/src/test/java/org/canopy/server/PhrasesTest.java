package org.canopy.server;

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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.junit.jupiter.api.Test;

/** A missing line would show only when a user meets it, so all modules are checked here. */
class PhrasesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<=\\{)\\d(?=(,lower)?})");
    private static final Pattern QUOTED_KEY =
            Pattern.compile("(?<=[\"'])[a-zA-Z]+(\\.[\\w-]+)*\\.[\\w-]*\\w(?=[\"'](?! \\+))");

    @Test
    void germanHasTheSameKeysAndPlaceholdersAsEnglish() throws IOException {
        assertThat(placeholders("phrases_de")).isEqualTo(placeholders("phrases"));
    }

    @Test
    void everyKeyInTheSourceAndThePagesHasWording() throws IOException {
        Set<String> keys = placeholders("phrases").keySet();
        Set<String> groups = keys.stream().map(PhrasesTest::group).collect(toSet());
        Set<String> used = new TreeSet<>();
        for (Path file : sources()) {
            // The attributes of a column are paths, which look like keys.
            used.addAll(matches(QUOTED_KEY, Files.readString(file).replaceAll("(field|sort)=\"[^\"]*\"", "")));
        }
        used.removeIf(key -> !groups.contains(group(key)) || key.matches(".*\\.(xhtml|css|js)"));

        assertThat(used)
                .hasSizeGreaterThan(200)
                .filteredOn(key -> !keys.contains(key))
                .isEmpty();
    }

    @Test
    void everyRuleHasWording() throws IOException {
        assertThat(Stream.of(Rule.values())
                        .flatMap(rule ->
                                Stream.of(rule.say().key(), rule.explanation().key())))
                .isSubsetOf(placeholders("phrases").keySet());
    }

    @Test
    void aMissingLineBreaksNothing() {
        assertThat(Phrase.of("no.such.line", "Level").in(Locale.GERMAN)).isEqualTo("no.such.line Level");
    }

    private static String group(String key) {
        return key.substring(0, key.indexOf('.'));
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(".."))) {
            return paths.filter(path -> path.toString().matches("\\.\\./(?!cli)\\w+/src/main/.*\\.(java|xhtml)"))
                    .toList();
        }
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
