package org.canopy.dto.schema;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Some of a record's fields, by name: what a form or a request sets. A null value empties its field. */
public record Values(Map<String, @Nullable Object> byField) implements Serializable {
    public static final Values NONE = new Values(Map.of());

    public Values {
        byField = Collections.unmodifiableMap(new LinkedHashMap<>(byField));
    }

    public static Values of(String field, @Nullable Object value) {
        return NONE.with(field, value);
    }

    public Values with(String field, @Nullable Object value) {
        return with(new Values(Collections.singletonMap(field, value)));
    }

    /** These values, with the others taking precedence. */
    public Values with(Values others) {
        if (others.isEmpty()) {
            return this;
        }
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(byField);
        merged.putAll(others.byField);
        return new Values(merged);
    }

    public Values only(Predicate<String> field) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>(byField);
        kept.keySet().removeIf(field.negate());
        return new Values(kept);
    }

    public Values differingFrom(Values others) {
        return only(field -> !Objects.equals(get(field), others.get(field)));
    }

    public Set<String> fields() {
        return byField.keySet();
    }

    public boolean has(String field) {
        return byField.containsKey(field);
    }

    public @Nullable Object get(String field) {
        return byField.get(field);
    }

    public boolean isEmpty() {
        return byField.isEmpty();
    }

    /** Names only, so that a password never reaches a log. */
    @Override
    public String toString() {
        return "Values" + fields();
    }
}
