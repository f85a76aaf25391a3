package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    public boolean numeric() {
        return Set.of("INT", "HEX", "FLOAT").contains(type);
    }

    /** Each once; none unless it is an enumeration. */
    public List<String> labels() {
        return enumeration()
                ? parameters.stream().map(AttributeValue::text).distinct().toList()
                : List.of();
    }

    /** The minimum and the maximum. Empty if any number will do, for which files write 0 to 0. */
    public Optional<List<BigDecimal>> range() {
        return Optional.of(parameters.stream()
                        .filter(AttributeValue::number)
                        .map(end -> new BigDecimal(end.text()))
                        .toList())
                .filter(ends -> numeric() && ends.size() == 2 && ends.get(0).compareTo(ends.get(1)) < 0);
    }

    /** A numeric one that allows this number too. */
    public AttributeDefinition widenedFor(BigDecimal number) {
        AttributeDefinition wider = range().map(ends -> withParameters(List.of(
                        AttributeValue.of(ends.get(0).min(number)),
                        AttributeValue.of(ends.get(1).max(number)))))
                .orElse(this);
        return numeric() && Decimals.canonical(number).scale() > 0 ? wider.withType("FLOAT") : wider;
    }
}
