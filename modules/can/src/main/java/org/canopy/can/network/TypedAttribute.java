package org.canopy.can.network;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.canopy.can.text.Phrase;

/** Reads an attribute's value as people type it. */
public final class TypedAttribute {
    private static final Pattern NUMBER =
            Pattern.compile("0[xX]\\p{XDigit}{1,100}|[+-]?\\d{1,100}(\\.\\d{1,100})?([eE][+-]?\\d{1,3})?");

    private TypedAttribute() {}

    /** Empty if the definition does not allow it. A label becomes its index. */
    public static Optional<AttributeValue> read(AttributeDefinition definition, String text) {
        if (definition.enumeration()) {
            int index = definition.parameters().stream()
                    .map(AttributeValue::text)
                    .toList()
                    .indexOf(text);
            return index < 0 ? Optional.empty() : Optional.of(AttributeValue.of(BigDecimal.valueOf(index)));
        } else if (!definition.numeric()) {
            return Optional.of(AttributeValue.of(text));
        }
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(ValueLines::number)
                .map(Decimals::canonical)
                .filter(number -> definition.type().equals("FLOAT") || number.scale() <= 0)
                .filter(number -> definition
                        .range()
                        .map(ends -> ends.get(0).compareTo(number) <= 0 && number.compareTo(ends.get(1)) <= 0)
                        .orElse(true))
                .map(AttributeValue::of);
    }

    /** What {@link #read} takes. */
    public static Phrase expectation(AttributeDefinition definition) {
        if (definition.enumeration()) {
            return Phrase.of("attribute.oneOf", String.join(", ", definition.labels()));
        } else if (!definition.numeric()) {
            return Phrase.of("attribute.text");
        }
        Phrase kind = Phrase.of(definition.type().equals("FLOAT") ? "attribute.decimal" : "attribute.whole");
        return definition
                .range()
                .map(ends -> Phrase.of("attribute.between", kind, ends.get(0), ends.get(1)))
                .orElse(kind);
    }
}
