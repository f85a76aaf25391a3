package org.canopy.managers.config;

import java.time.Duration;
import java.util.Optional;

/** The settings in the environment. An empty one counts as unset, and a wrong one stops the start. */
public final class Variables {
    private Variables() {}

    public static Optional<String> text(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    public static boolean flag(String name, boolean usual) {
        return matching(name, "true|false", "true or false")
                .map(Boolean::parseBoolean)
                .orElse(usual);
    }

    public static Duration seconds(String name, Duration usual) {
        return matching(name, "[1-9]\\d{0,4}", "a number of seconds from 1 to 99999")
                .map(Long::parseLong)
                .map(Duration::ofSeconds)
                .orElse(usual);
    }

    public static Optional<String> matching(String name, String pattern, String wanted) {
        Optional<String> value = text(name);
        if (value.isPresent() && !value.get().matches(pattern)) {
            throw new IllegalStateException(name + " must be " + wanted + ", not \"" + value.get() + "\".");
        }
        return value;
    }
}
