package org.canopy.cli.common;

import java.util.Map;
import java.util.Optional;

/** The environment variables. An empty one counts as unset. */
public record Environment(Map<String, String> variables) {
    public Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isEmpty());
    }
}
