package org.canopy.web.frame;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.canopy.dto.access.Place;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** A page's path and parameters. Whatever someone would want to link to or come back to is in here. */
public record Address(String path, Map<String, String> parameters) implements Serializable {
    public static final String SITE = "site";
    public static final String BUS = "bus";

    public static final Address HOME = of("/");

    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})|%00");

    public Address {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    public static Address of(String path) {
        return new Address(path, Map.of());
    }

    /** A page at a bus or site. */
    public static Address of(String path, Place place) {
        return place.busId() != null ? of(path).with(BUS, place.busId()) : of(path).with(SITE, place.siteId());
    }

    public static Address ofList(RecordType<?> table, Place place) {
        return of("/" + table.name(), place);
    }

    public static Address ofRecord(RecordType<?> table, long id, Place place) {
        return of("/" + table.name() + "/" + id, place);
    }

    /** Leaves out a parameter whose encoding is broken, as in a link that a mail program has cut. */
    public static Address parse(String path, @Nullable String query) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String pair : requireNonNullElse(query, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2 && !BROKEN_ESCAPE.matcher(pair).find()) {
                parameters.put(
                        URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                        URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return new Address(path, parameters);
    }

    /** Null or an empty text removes the parameter. */
    public Address with(String name, @Nullable Object value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.compute(name, (key, old) -> value == null || value.equals("") ? null : value.toString());
        return new Address(path, changed);
    }

    public Address without(Predicate<String> names) {
        Map<String, String> kept = new LinkedHashMap<>(parameters);
        kept.keySet().removeIf(names);
        return new Address(path, kept);
    }

    public Address below(String step) {
        return new Address(path + "/" + step, parameters);
    }

    /** As far as the parameters name it: a bus comes without its site. */
    public Place place() {
        return new Place(number(SITE).orElse(null), number(BUS).orElse(null));
    }

    public String text(String name) {
        return parameters.getOrDefault(name, "");
    }

    public Optional<Long> number(String name) {
        return Notation.wholeNumber(text(name));
    }

    @Override
    public String toString() {
        return parameters.entrySet().stream()
                .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()))
                .collect(joining("&", parameters.isEmpty() ? path : path + "?", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
