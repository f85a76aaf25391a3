package org.canopy.rest.request;

import java.util.List;

/**
 * A parameter that a route takes. Both the check of a request and the OpenAPI document come from it.
 *
 * @param type as JSON Schema names it
 * @param choices empty if any value will do; else the first is the default, if there is one
 */
public record Option(String name, String type, String description, List<String> choices) {
    public static final Option DRY_RUN = flag("dryRun", "Reports what would change, and changes nothing.");

    public static final Option VARIANT = number("variantId", "Only what this variant of a vehicle has.");

    public static Option text(String name, String description) {
        return new Option(name, "string", description, List.of());
    }

    public static Option number(String name, String description) {
        return new Option(name, "integer", description, List.of());
    }

    public static Option flag(String name, String description) {
        return new Option(name, "boolean", description, List.of("false", "true"));
    }

    public static Option choice(String name, String description, String... choices) {
        return new Option(name, "string", description, List.of(choices));
    }
}
