package org.canopy.rest.request;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.rest.error.Rejection;
import org.jspecify.annotations.Nullable;

/** The query of an address. A parameter is never ignored: a misspelled dryRun would be a real import. */
public record Parameters(Map<String, List<String>> byName) {
    static Parameters of(String query) {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (String pair : query.replace('+', ' ').split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                String name = PercentEncoding.decode(parts[0], parts[0]);
                byName.computeIfAbsent(name, first -> new ArrayList<>())
                        .add(parts.length == 2 ? PercentEncoding.decode(name, parts[1]) : "");
            }
        }
        return new Parameters(byName);
    }

    /** Refuses other parameters, and values that are not among an option's choices. */
    public void allowOnly(List<Option> options, Option... repeatable) {
        allowOnlyNames(options.stream().map(Option::name).toList());
        for (Option option : options) {
            String value = List.of(repeatable).contains(option) ? null : get(option);
            if (value != null
                    && !option.choices().isEmpty()
                    && !option.choices().contains(value)) {
                throw Rejection.malformed(option.name(), "invalid.choice", String.join(", ", option.choices()));
            }
        }
    }

    public void allowOnlyNames(List<String> known) {
        for (String name : byName.keySet()) {
            if (!known.contains(name)) {
                throw Rejection.malformed(
                        name, known.isEmpty() ? "api.noParameters" : "api.unknownParameter", String.join(", ", known));
            }
        }
    }

    public @Nullable String get(Option option) {
        List<String> values = all(option.name());
        if (values.size() > 1) {
            throw Rejection.malformed(option.name(), "api.repeatedParameter");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    /** For an option whose choices are the codes of an enum's constants. */
    public <E extends Enum<E>> Optional<E> choice(Option option, Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> Notation.code(constant).equals(get(option)))
                .findFirst();
    }

    public boolean isSet(Option flag) {
        return "true".equals(get(flag));
    }

    public @Nullable Long number(Option option) {
        return get(option) == null ? null : numbers(option).get(0);
    }

    public List<Long> numbers(Option option) {
        return all(option.name()).stream()
                .map(text -> Notation.wholeNumber(text)
                        .orElseThrow(() -> Rejection.malformed(option.name(), "invalid.integer")))
                .toList();
    }

    /** Those that are named like a field of the record, as its values. */
    public Values valuesOf(RecordType<?> type) {
        Values values = Values.NONE;
        for (Field field : type.fields()) {
            try {
                List<Object> given =
                        all(field.name()).stream().map(field::parse).toList();
                values = given.isEmpty()
                        ? values
                        : values.with(field.name(), field.kind() == Kind.REFERENCES ? given : given.get(0));
            } catch (InvalidException e) {
                throw Rejection.malformed(e.problems());
            }
        }
        return values;
    }

    public Parameters only(List<Option> options) {
        return keeping(options, true);
    }

    public Parameters without(List<Option> options) {
        return keeping(options, false);
    }

    private Parameters keeping(List<Option> options, boolean named) {
        Map<String, List<String>> kept = new LinkedHashMap<>(byName);
        kept.keySet()
                .removeIf(name ->
                        options.stream().anyMatch(option -> option.name().equals(name)) != named);
        return new Parameters(kept);
    }

    public List<String> all(String name) {
        return byName.getOrDefault(name, List.of());
    }
}
