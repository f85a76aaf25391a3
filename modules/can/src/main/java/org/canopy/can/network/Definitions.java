package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a network has besides nodes and messages. It is stored as JSON, so the names of its components, and of theirs,
 * must not change.
 *
 * @param bitTiming the obsolete content of a DBC file's {@code BS_} statement; mostly empty
 * @param newSymbols the keywords that a DBC file announces under {@code NS_}
 * @param attributes those of the network itself
 * @param keptStatements DBC statements that Canopy does not interpret, to be exported as they came
 */
@RecordBuilder
public record Definitions(
        String version,
        String bitTiming,
        List<String> newSymbols,
        List<AttributeDefinition> attributeDefinitions,
        List<Attribute> attributes,
        List<ValueTable> valueTables,
        List<EnvironmentVariable> environmentVariables,
        List<String> keptStatements)
        implements DefinitionsBuilder.With, Serializable {
    public static final Definitions NONE =
            new Definitions("", "", List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    public Definitions {
        newSymbols = List.copyOf(newSymbols);
        attributeDefinitions = List.copyOf(attributeDefinitions);
        attributes = List.copyOf(attributes);
        valueTables = List.copyOf(valueTables);
        environmentVariables = List.copyOf(environmentVariables);
        keptStatements = List.copyOf(keptStatements);
    }

    public Optional<AttributeDefinition> definitionOf(String attribute) {
        return attributeDefinitions.stream()
                .filter(definition -> definition.name().equals(attribute))
                .findFirst();
    }

    public Optional<ValueTable> valueTable(String name) {
        return valueTables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** In the place of the one with its name, or else where a file would have it. */
    public Definitions with(AttributeDefinition definition) {
        List<AttributeDefinition> all = new ArrayList<>(attributeDefinitions);
        definitionOf(definition.name())
                .ifPresentOrElse(old -> all.set(all.indexOf(old), definition), () -> all.add(definition));
        all.sort(Comparator.comparing(each -> each.owner().relation()));
        return withAttributeDefinitions(all);
    }

    /** For people to read: of an enumeration the label, where a file has its index. */
    public List<Attribute> labelled(List<Attribute> own) {
        return own.isEmpty()
                ? own
                : own.stream()
                        .map(attribute -> definitionOf(attribute.name())
                                .filter(AttributeDefinition::enumeration)
                                .map(definition -> new Attribute(
                                        attribute.name(),
                                        AttributeValue.of(definition.textOf(attribute.value())),
                                        attribute.node()))
                                .orElse(attribute))
                        .toList();
    }

    /** What one of these attributes says, or else its default; of an enumeration the label. */
    public Optional<String> stated(String attribute, List<Attribute> own) {
        Optional<AttributeDefinition> definition = definitionOf(attribute);
        return own.stream()
                .filter(each -> each.name().equals(attribute))
                .findFirst()
                .map(Attribute::value)
                .map(value -> definition.map(known -> known.textOf(value)).orElse(value.text()))
                .or(() -> definition.map(AttributeDefinition::defaultValue).map(AttributeValue::text));
    }
}
