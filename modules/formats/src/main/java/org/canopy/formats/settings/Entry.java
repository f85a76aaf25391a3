package org.canopy.formats.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a section.
 *
 * @param line counted from 1; 0 if the entry was not read from a file
 * @param values by column name. Nulls and empty texts are left out, and line breaks in texts become LF.
 */
public record Entry(Section section, int line, Map<String, Object> values) {
    public Entry {
        Map<String, Object> kept = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Column column = section.column(name)
                    .filter(found -> value == null || found.type().holds(value))
                    .orElseThrow(() -> new IllegalArgumentException(section + " takes no " + name + " of " + value));
            tidied(value).ifPresent(tidy -> kept.put(column.name(), tidy));
        });
        values = Collections.unmodifiableMap(kept);
    }

    Optional<String> text(Column column, String language) {
        return values.get(column.name()) instanceof Map<?, ?> texts
                ? Optional.ofNullable((String) texts.get(language))
                : Optional.empty();
    }

    /** Those of the column's texts that are in these languages, in their order. */
    Map<String, String> texts(Column column, List<String> languages) {
        Map<String, String> texts = new LinkedHashMap<>();
        languages.forEach(language -> text(column, language).ifPresent(text -> texts.put(language, text)));
        return texts;
    }

    private static Optional<Object> tidied(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(text.replace("\r\n", "\n").replace('\r', '\n'));
        }
        if (value instanceof Map<?, ?> texts) {
            Map<String, String> kept = new LinkedHashMap<>();
            texts.forEach(
                    (language, text) -> tidied(text).ifPresent(tidy -> kept.put((String) language, (String) tidy)));
            return kept.isEmpty() ? Optional.empty() : Optional.of(Collections.unmodifiableMap(kept));
        }
        return Optional.ofNullable(value);
    }
}
