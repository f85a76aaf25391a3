package org.canopy.managers.network;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.TypedAttribute;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.AttributeSheet;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.rules.Storable;
import org.jspecify.annotations.Nullable;

/** One record's attributes beside the definitions of its bus. */
record OwnAttributes(Definitions definitions, RecordType<?> table, List<Attribute> own) {

    private record Slot(
            AttributeDefinition definition, @Nullable String node) {
        String key() {
            return definition.name() + (node == null ? "" : " (" + node + ")");
        }

        boolean holds(Attribute attribute) {
            return attribute.name().equals(definition.name()) && Objects.equals(attribute.node(), node);
        }
    }

    static AttributeOwner ownerOf(RecordType<?> table) {
        return AttributeFields.ownerOf(table)
                .orElseThrow(() -> new NotFoundException(Phrase.of("attributes.none", table.title())));
    }

    List<AttributeSheet.Line> lines() {
        return slots().values().stream()
                .map(slot -> {
                    AttributeDefinition definition = slot.definition();
                    return new AttributeSheet.Line(
                            slot.key(),
                            own.stream()
                                    .filter(slot::holds)
                                    .findFirst()
                                    .map(attribute -> definition.textOf(attribute.value()))
                                    .orElse(null),
                            definition.defaultValue() == null ? "" : definition.textOf(definition.defaultValue()),
                            definition.labels(),
                            TypedAttribute.expectation(definition));
                })
                .toList();
    }

    /** The others keep their values and their order. */
    List<Attribute> with(Map<String, String> texts) {
        List<Attribute> changed = new ArrayList<>(own);
        Map<String, Slot> slots = slots();
        Faults faults = new Faults();
        texts.forEach((key, text) -> {
            Slot slot = slots.get(key);
            if (slot == null) {
                faults.add(key, "attributes.undefined");
            } else if (text.isEmpty()) {
                changed.removeIf(slot::holds);
            } else {
                read(slot.definition(), key, text, faults)
                        .map(value -> new Attribute(slot.definition().name(), value, slot.node()))
                        .ifPresent(attribute -> {
                            changed.replaceAll(old -> slot.holds(old) ? attribute : old);
                            if (!changed.contains(attribute)) {
                                changed.add(attribute);
                            }
                        });
            }
        });
        faults.requireNone();
        return Attribute.inFileOrder(changed);
    }

    Definitions define(NewAttribute wanted) {
        return definitions.with(definitionOf(wanted, ownerOf(table), definitions));
    }

    /** Refuses a name that one of the others has. */
    static AttributeDefinition definitionOf(NewAttribute wanted, AttributeOwner owner, Definitions others) {
        Faults faults = new Faults();
        if (others.definitionOf(wanted.name()).isPresent() || AttributeFields.isStoredField(wanted.name())) {
            faults.add("name", "invalid.taken");
        }
        List<AttributeValue> parameters = switch (wanted.type()) {
            case STRING -> List.of();
            case ENUM ->
                wanted.labels()
                        .lines()
                        .map(String::strip)
                        .filter(label -> !label.isEmpty())
                        .map(AttributeValue::of)
                        .toList();
            case INT, HEX, FLOAT -> List.of(AttributeValue.of(wanted.minimum()), AttributeValue.of(wanted.maximum()));
        };
        if (wanted.type() == NewAttribute.Type.ENUM && parameters.isEmpty()) {
            faults.add("labels", "invalid.required");
        } else if (wanted.minimum().compareTo(wanted.maximum()) > 0) {
            faults.add("minimum", "invalid.max", wanted.maximum());
        }
        faults.requireNone();
        AttributeDefinition definition =
                new AttributeDefinition(wanted.name(), owner, wanted.type().name(), parameters, null);
        // Strict tools want a default, and that of an enumeration is a label.
        String text = wanted.defaultValue().isEmpty() && !parameters.isEmpty()
                ? parameters.get(0).text()
                : wanted.defaultValue();
        Optional<AttributeValue> preset = read(definition, "defaultValue", text, faults)
                .map(value -> definition.enumeration() ? AttributeValue.of(text) : value);
        faults.requireNone();
        return definition.withDefaultValue(preset.orElseThrow());
    }

    private static Optional<AttributeValue> read(
            AttributeDefinition definition, String field, String text, Faults faults) {
        Optional<AttributeValue> value = TypedAttribute.read(definition, text);
        Storable.ofText(text)
                .or(() -> value.isPresent()
                        ? Optional.empty()
                        : Optional.of(Phrase.of("attributes.expected", TypedAttribute.expectation(definition))))
                .ifPresent(fault -> faults.addAll(List.of(Problem.inField(field, fault))));
        return value;
    }

    /** What is defined for the table, and what else the record has. A file may use an attribute without defining it. */
    private Map<String, Slot> slots() {
        AttributeOwner owner = ownerOf(table);
        return Stream.concat(
                        definitions.attributeDefinitions().stream()
                                .filter(definition -> definition.owner() == owner)
                                .map(definition -> new Slot(definition, null)),
                        own.stream()
                                .map(attribute -> new Slot(
                                        definitions
                                                .definitionOf(attribute.name())
                                                .orElseGet(() -> new AttributeDefinition(
                                                        attribute.name(),
                                                        owner,
                                                        attribute.value().number() ? "FLOAT" : "STRING",
                                                        List.of(),
                                                        null)),
                                        attribute.node())))
                .filter(slot -> !AttributeFields.isStoredField(slot.definition().name()))
                .collect(toMap(Slot::key, Function.identity(), (first, second) -> first, LinkedHashMap::new));
    }
}
