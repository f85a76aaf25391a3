package org.canopy.dto.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.Selector;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.text.Phrase;

/** The values that are stored with their owner, a line each. */
record StructureWording(Locale locale) {

    static String line(Object value) {
        if (value instanceof ValueLabel label) {
            return Decimals.text(label.value()) + " = " + label.label();
        } else if (value instanceof Selector selector) {
            return selector.multiplexor() + " = " + list(selector.values());
        } else if (value instanceof ValueRange range) {
            return range.from().equals(range.to()) ? range.from().toString() : range.from() + "-" + range.to();
        } else if (value instanceof Attribute attribute) {
            String holder = attribute.node() == null ? "" : " (" + attribute.node() + ")";
            return attribute.name() + holder + " = " + line(attribute.value());
        } else if (value instanceof AttributeValue plain) {
            return plain.text();
        } else if (value instanceof SignalGroup group) {
            return group.repetitions() == 1 ? group.name() : group.name() + " × " + group.repetitions();
        }
        return value.toString();
    }

    List<String> lines(Definitions definitions) {
        return Stream.of(
                        titled("version", Stream.of(definitions.version())),
                        titled("bitTiming", Stream.of(definitions.bitTiming())),
                        titled("attribute", definitions.attributes().stream().map(StructureWording::line)),
                        titled(
                                "attributeDefinition",
                                definitions.attributeDefinitions().stream().map(StructureWording::declaration)),
                        titled(
                                "valueTable",
                                definitions.valueTables().stream()
                                        .map(table -> table.name() + " [" + list(table.valueLabels()) + "]")),
                        titled(
                                "variable",
                                definitions.environmentVariables().stream().map(StructureWording::variable)),
                        titled("keptStatement", definitions.keptStatements().stream()),
                        titled("newSymbols", Stream.of(String.join(" ", definitions.newSymbols()))))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<String> titled(String kind, Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty())
                .map(line -> Phrase.of("definition." + kind, line).in(locale));
    }

    private static String declaration(AttributeDefinition definition) {
        AttributeValue preset = definition.defaultValue();
        return definition.name() + " " + definition.type() + " [" + list(definition.parameters()) + "]"
                + (preset == null ? "" : " = " + preset.text());
    }

    private static String variable(EnvironmentVariable variable) {
        return "%s = %s [%s, %s] %s %s"
                .formatted(
                        variable.name(),
                        Decimals.text(variable.initialValue()),
                        Decimals.text(variable.minimum()),
                        Decimals.text(variable.maximum()),
                        variable.unit(),
                        variable.description())
                .strip();
    }

    private static String list(List<?> values) {
        return values.stream().map(StructureWording::line).collect(joining(", "));
    }
}
