package org.canopy.dto.network;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** The attributes that a record has, or could have. */
public record AttributeSheet(String label, int version, List<Line> lines) implements Serializable {
    /**
     * One attribute.
     *
     * @param key its name, and for a relation attribute its node in brackets
     * @param value null if the default holds
     * @param choices the labels of an enumeration
     */
    public record Line(
            String key, @Nullable String value, String defaultValue, List<String> choices, Phrase expectation)
            implements Serializable {}
}
