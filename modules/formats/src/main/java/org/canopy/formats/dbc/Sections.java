package org.canopy.formats.dbc;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.ValueLabel;

/** Takes statements in any order and lays them out in the documented one. */
final class Sections {
    private final Map<Keyword, StringBuilder> sections = new EnumMap<>(Keyword.class);

    /** Adds a statement that ends in a semicolon. Empty parts are left out. */
    void add(Keyword keyword, String... parts) {
        StringBuilder section = of(keyword).append(keyword);
        for (String part : parts) {
            if (!part.isEmpty()) {
                section.append(' ').append(part);
            }
        }
        section.append(";\n");
    }

    StringBuilder of(Keyword keyword) {
        return sections.computeIfAbsent(keyword, key -> new StringBuilder());
    }

    String text() {
        return String.join("\n", sections.values());
    }

    /** Ends in a space, because some readers need one before the semicolon. */
    static String labels(List<ValueLabel> labels) {
        StringBuilder text = new StringBuilder();
        for (ValueLabel label : labels) {
            text.append(Decimals.text(label.value()))
                    .append(' ')
                    .append(Quotes.quote(label.label()))
                    .append(' ');
        }
        return text.toString();
    }

    static String value(AttributeValue value) {
        return value.number() ? value.text() : Quotes.quote(value.text());
    }

    static String range(BigDecimal minimum, BigDecimal maximum) {
        return "[" + Decimals.text(minimum) + "|" + Decimals.text(maximum) + "]";
    }
}
