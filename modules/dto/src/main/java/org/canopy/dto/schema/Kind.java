package org.canopy.dto.schema;

import java.lang.reflect.RecordComponent;
import java.util.List;

/** What a field holds. Forms, filters and JSON each handle a kind once, for all tables. */
public enum Kind {
    TEXT,
    /** {@link Texts}: one text for each language. */
    TEXTS,
    INTEGER,
    DECIMAL,
    FLAG,
    /** An enum. */
    CHOICE,
    INSTANT,
    /** A date, the same in every time zone. */
    DAY,
    REFERENCE,
    REFERENCES,
    /** A list of {@link Tags}. */
    TAGS,
    /** Values without an identity that are stored with their owner, such as value labels. */
    STRUCTURE;

    static Kind of(RecordComponent component) {
        Class<?> type = component.getType();
        if (component.isAnnotationPresent(Reference.class)) {
            return type == List.class ? REFERENCES : REFERENCE;
        }
        if (component.isAnnotationPresent(Tags.class)) {
            return TAGS;
        }
        if (type.isEnum()) {
            return CHOICE;
        }
        return switch (type.getSimpleName()) {
            case "String" -> TEXT;
            case "Texts" -> TEXTS;
            case "int", "Integer", "long", "Long" -> INTEGER;
            case "BigDecimal" -> DECIMAL;
            case "boolean", "Boolean" -> FLAG;
            case "Instant" -> INSTANT;
            case "LocalDate" -> DAY;
            default -> STRUCTURE;
        };
    }
}
