package org.canopy.can.network;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;

/** The values of a network as text, the same in every language. */
public final class ValueText {

    private ValueText() {}

    public static String of(Object value) {
        if (value instanceof BigDecimal number) {
            return Decimals.text(number);
        } else if (value instanceof List<?> entries) {
            return entries.stream().map(ValueText::of).collect(joining(", "));
        } else if (value instanceof ValueLabel label) {
            return of(label.value()) + " = " + label.label();
        } else if (value instanceof Selector selector) {
            return selector.multiplexor() + " = " + of(selector.values());
        } else if (value instanceof ValueRange range) {
            return range.from().equals(range.to()) ? range.from().toString() : range.from() + "-" + range.to();
        } else if (value instanceof Attribute attribute) {
            return attribute.name() + (attribute.node() == null ? "" : " (" + attribute.node() + ")") + " = "
                    + of(attribute.value());
        } else if (value instanceof AttributeValue plain) {
            return plain.text();
        } else if (value instanceof SignalGroup group) {
            return group.repetitions() == 1 ? group.name() : group.name() + " × " + group.repetitions();
        } else if (value instanceof ValueTable table) {
            return table.name() + " [" + of(table.valueLabels()) + "]";
        } else if (value instanceof AttributeDefinition definition) {
            return declaration(definition);
        }
        return value instanceof EnvironmentVariable variable ? variable(variable) : value.toString();
    }

    private static String declaration(AttributeDefinition definition) {
        AttributeValue preset = definition.defaultValue();
        return definition.name() + " " + definition.type() + " [" + of(definition.parameters()) + "]"
                + (preset == null ? "" : " = " + preset.text());
    }

    private static String variable(EnvironmentVariable variable) {
        return "%s = %s [%s, %s] %s %s"
                .formatted(
                        variable.name(),
                        of(variable.initialValue()),
                        of(variable.minimum()),
                        of(variable.maximum()),
                        variable.unit(),
                        variable.description())
                .strip();
    }
}
