package org.canopy.server.databases;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.canopy.dao.schema.StoredTable;
import org.canopy.server.support.Distribution;

/** Holds docs/schema.md against a real schema. */
final class SchemaPage {
    private static final Pattern ARROW = Pattern.compile("(?m)^ +(\\w+) --> (\\w+)$");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `\\w+` \\|.*$");

    private SchemaPage() {}

    static void assertDescribes(List<StoredTable> schema) throws IOException {
        String page = Files.readString(Distribution.PROJECT.resolve("docs/schema.md"));
        Set<String> names = schema.stream().map(StoredTable::name).collect(toSet());
        List<StoredTable> tables =
                schema.stream().filter(table -> !table.name().endsWith("_aud")).toList();

        assertThat(ROW.matcher(page).results().map(MatchResult::group))
                .containsExactlyInAnyOrderElementsOf(tables.stream()
                        .map(table -> "| `%s` | %s | %s |"
                                .formatted(
                                        table.name(),
                                        String.join(", ", table.columns().keySet()),
                                        names.contains(table.name() + "_aud") ? "yes" : "no"))
                        .toList());
        assertThat(ARROW.matcher(page).results().map(arrow -> arrow.group().strip()))
                .containsExactlyInAnyOrderElementsOf(tables.stream()
                        .filter(table -> !table.columns().keySet().containsAll(Set.of("language", "content")))
                        .flatMap(table -> table.references().stream().map(target -> table.name() + " --> " + target))
                        .toList());
    }
}
