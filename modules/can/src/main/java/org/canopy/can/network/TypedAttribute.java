package org.canopy.can.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        } else if (!isNumeric(definition)) {
            return Optional.of(AttributeValue.of(text));
        }
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(ValueLines::number)
                .map(Decimals::canonical)
                .filter(number -> definition.type().equals("FLOAT") || number.scale() <= 0)
                .filter(number -> range(definition)
                        .map(ends -> ends.get(0).compareTo(number) <= 0 && number.compareTo(ends.get(1)) <= 0)
                        .orElse(true))
                .map(AttributeValue::of);
    }

    /** What {@link #read} takes. */
    public static Phrase expectation(AttributeDefinition definition) {
        if (definition.enumeration()) {
            return Phrase.of(
                    "attribute.oneOf",
                    ValueText.of(definition.parameters().stream().distinct().toList()));
        } else if (!isNumeric(definition)) {
            return Phrase.of("attribute.text");
        }
        Phrase kind = Phrase.of(definition.type().equals("FLOAT") ? "attribute.decimal" : "attribute.whole");
        return range(definition)
                .map(ends -> Phrase.of("attribute.between", kind, ends.get(0), ends.get(1)))
                .orElse(kind);
    }

    private static boolean isNumeric(AttributeDefinition definition) {
        return Set.of("INT", "HEX", "FLOAT").contains(definition.type());
    }

    /** Files write 0 to 0 for any number. */
    private static Optional<List<BigDecimal>> range(AttributeDefinition definition) {
        return Optional.of(definition.parameters().stream()
                        .filter(AttributeValue::number)
                        .map(end -> new BigDecimal(end.text()))
                        .toList())
                .filter(ends -> ends.size() == 2 && ends.get(0).compareTo(ends.get(1)) < 0);
    }
}
