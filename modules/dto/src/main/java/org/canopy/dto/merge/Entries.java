package org.canopy.dto.merge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Selector;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Takes a field's value apart into what two people can change without being in each other's way: a text's languages and a
 * list's entries. Each part is itself a value of the field. Any other value is one part.
 */
public final class Entries {

    private Entries() {}

    public static Map<Object, Object> of(@Nullable Object value) {
        Map<Object, Object> parts = new LinkedHashMap<>();
        if (value instanceof Texts texts) {
            texts.byLanguage().forEach((language, text) -> parts.put(language, Texts.of(language, text)));
        } else if (value instanceof List<?> entries) {
            // A file can give one value two labels.
            Map<Object, Integer> occurrences = new HashMap<>();
            entries.forEach(entry ->
                    parts.put(List.of(keyOf(entry), occurrences.merge(keyOf(entry), 1, Integer::sum)), List.of(entry)));
        } else if (value instanceof Definitions definitions) {
            parts.putAll(DefinitionEntries.of(definitions));
        } else if (value != null) {
            parts.put("", value);
        }
        return parts;
    }

    public static @Nullable Object joined(Field field, Map<Object, Object> parts) {
        if (field.kind() == Kind.TEXTS) {
            return parts.values().stream().map(Texts.class::cast).reduce(Texts.NONE, Texts::with);
        } else if (field.type() == Definitions.class) {
            return DefinitionEntries.joined(
                    parts.values().stream().map(Definitions.class::cast).toList());
        } else if (field.type() == List.class) {
            return parts.values().stream()
                    .flatMap(part -> ((List<?>) part).stream())
                    .toList();
        }
        return parts.get("");
    }

    static Object keyOf(Object entry) {
        if (entry instanceof ValueLabel label) {
            return label.value();
        } else if (entry instanceof Attribute attribute) {
            return Arrays.asList(attribute.name(), attribute.node());
        } else if (entry instanceof SignalGroup group) {
            return group.name();
        }
        return entry instanceof Selector selector ? selector.multiplexor() : entry;
    }
}
