package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Declares an {@link Attribute}.
 *
 * @param type INT, HEX, FLOAT, STRING or ENUM; some tools add types of their own
 * @param parameters a number's minimum and maximum, or an enumeration's labels
 * @param defaultValue for an enumeration a label, whereas its values are indexes
 */
@RecordBuilder
public record AttributeDefinition(
        String name,
        AttributeOwner owner,
        String type,
        List<AttributeValue> parameters,
        @Nullable AttributeValue defaultValue)
        implements AttributeDefinitionBuilder.With, Serializable {
    public static final String ENUM = "ENUM";

    public AttributeDefinition {
        parameters = List.copyOf(parameters);
    }

    /** As people read it: the index of an enumeration gives way to its label. */
    public String textOf(AttributeValue value) {
        boolean isIndex = enumeration()
                && value.number()
                && value.text().matches("\\d{1,9}")
                && Integer.parseInt(value.text()) < parameters.size();
        return isIndex ? parameters.get(Integer.parseInt(value.text())).text() : value.text();
    }

    public boolean enumeration() {
        return type.equals(ENUM);
    }
}
