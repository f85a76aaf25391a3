package org.canopy.managers.derived;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Signal;
import org.canopy.can.network.TypedAttribute;
import org.canopy.can.network.ValueType;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.InAttribute;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.rules.Storable;
import org.jspecify.annotations.Nullable;

/** Puts into a record's attributes a whole list of them, and the values of fields that they hold. */
final class AttributeInput {
    static final String LIST = "attributes";

    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    private final ChangeSet changes;
    private final RecordType<?> type;
    private final @Nullable Attributed before;
    private final Attributed record;
    private final Values given;
    private final List<Problem> problems = new ArrayList<>();
    private @Nullable Definitions definitions;

    AttributeInput(
            ChangeSet changes, RecordType<?> type, @Nullable Attributed before, Attributed record, Values given) {
        this.changes = changes;
        this.type = type;
        this.before = before;
        this.record = record;
        this.given = given;
    }

    /** The stored fields that change. */
    Values toStored() {
        List<Attribute> attributes = given.has(LIST) ? replaced() : record.attributes();
        for (String name : given.fields()) {
            Field field = type.field(name);
            if (field.dbcAttribute().isPresent() && isNews(field)) {
                attributes = set(attributes, field, given.get(name));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        } else if (attributes.equals(record.attributes())) {
            return Values.NONE;
        } else if (record instanceof BusDto) {
            return Values.of("definitions", definitions().withAttributes(attributes));
        }
        if (definitions != null) {
            changes.put(
                    BUSES.with(changes.get(BusDto.class, record.busId()), "definitions", definitions),
                    new ChangeSet.Cause(RecordKey.of(record), LIST));
        }
        return Values.of(LIST, attributes);
    }

    /** A script may send back all that it has read. Then the list counts, and a field that is as it was says nothing. */
    private boolean isNews(Field field) {
        Object value = given.get(field.name());
        boolean echo = given.has(LIST)
                && Objects.equals(value, before == null ? null : field.valueIn(before, this::definitions));
        return !echo && !Objects.equals(canonical(value), field.valueIn(record, this::definitions));
    }

    /** What a file has brought may stay as it is, and what stands for a stored field has to. */
    private List<Attribute> replaced() {
        List<Attribute> wanted = given.get(LIST) instanceof List<?> list
                ? list.stream().map(Attribute.class::cast).toList()
                : List.of();
        if (wanted.equals(record.attributes())) {
            return wanted;
        }
        List<Attribute> all = new ArrayList<>(record.attributes());
        all.removeIf(attribute -> !AttributeFields.isStoredField(attribute.name()));
        Set<List<@Nullable String>> seen = new HashSet<>();
        for (Attribute attribute : wanted) {
            if (!seen.add(Arrays.asList(attribute.name(), attribute.node()))) {
                refuse(LIST, "attributes.twice", attribute.name());
            } else if (!record.attributes().contains(attribute)) {
                checked(attribute).ifPresent(all::add);
            } else if (!all.contains(attribute)) {
                all.add(attribute);
            }
        }
        return Attribute.inFileOrder(all);
    }

    private Optional<Attribute> checked(Attribute attribute) {
        String name = attribute.name();
        AttributeOwner owner = AttributeFields.ownerOf(type).orElseThrow();
        Optional<AttributeDefinition> definition = definitionOf(name)
                .filter(found -> attribute.node() == null
                        ? found.owner() == owner
                        : (owner == AttributeOwner.MESSAGE || owner == AttributeOwner.SIGNAL)
                                && found.owner() == owner.withNode());
        if (AttributeFields.isStoredField(name)) {
            return refuse(LIST, "attributes.isField", name);
        } else if (definition.isEmpty()) {
            return refuse(LIST, "attributes.notFor", name, type.title());
        }
        AttributeValue value = attribute.value();
        boolean isIndex = definition.get().enumeration()
                && value.number()
                && value.text().matches("\\d{1,9}")
                && Integer.parseInt(value.text())
                        < definition.get().parameters().size();
        return (isIndex ? Optional.of(value) : read(LIST, definition.get(), value.text()))
                .filter(read -> startFits(LIST, name, read))
                .map(read -> {
                    define(definition.get());
                    return new Attribute(name, read, attribute.node());
                });
    }

    private List<Attribute> set(List<Attribute> attributes, Field field, @Nullable Object value) {
        String name = field.dbcAttribute().orElseThrow();
        if (value == null || value.equals("")) {
            return Attribute.with(attributes, name, null);
        }
        AttributeDefinition definition = definitionOf(name)
                .filter(found -> AttributeFields.ownerOf(type).equals(Optional.of(found.owner()))
                        && !AttributeFields.isStoredField(name))
                .orElse(null);
        if (definition == null) {
            refuse(field.name(), "attributes.notFor", name, type.title());
            return attributes;
        }
        Optional<String> text = field.name().equals("startValue") && value instanceof BigDecimal physical
                ? rawStartValue(physical).map(Decimals::text)
                : Optional.of(value instanceof Enum<?> choice ? choice.name() : Notation.text(value));
        // The limits of a field of its own count, and not those that some file has given its attribute.
        AttributeDefinition wide =
                field.annotation(InAttribute.class).isPresent() && definition.numeric() && value instanceof Number
                        ? text.map(BigDecimal::new).map(definition::widenedFor).orElse(definition)
                        : definition;
        return text.flatMap(entered -> read(field.name(), wide, entered))
                .filter(read -> startFits(field.name(), name, read))
                .map(read -> {
                    define(wide);
                    return Attribute.with(attributes, name, read);
                })
                .orElse(attributes);
    }

    private Optional<BigDecimal> rawStartValue(BigDecimal physical) {
        SignalDto signal = (SignalDto) record;
        return new SignalCodec(signal.toSignal())
                .rawFor(physical)
                .flatMap(SignalCodec::exact)
                .or(() -> refuse("startValue", "signal.startTooLarge", signal.length(), physical))
                .filter(raw -> keepsStartValue(signal, physical, raw));
    }

    /** A typed value is rounded to a step. One that only meets a new scaling must not change unnoticed. */
    private boolean keepsStartValue(SignalDto signal, BigDecimal physical, BigDecimal raw) {
        BigDecimal nearest = Decimals.canonical(new SignalCodec(signal.toSignal()).scaled(raw));
        boolean untouched = before != null
                && type.field("startValue").valueIn(before, this::definitions) instanceof BigDecimal was
                && was.compareTo(physical) == 0;
        if (untouched && signal.valueType() == ValueType.INTEGER && nearest.compareTo(physical) != 0) {
            refuse("startValue", "signal.startBetweenSteps", physical, nearest);
        }
        return problems.isEmpty();
    }

    private boolean startFits(String field, String attribute, AttributeValue value) {
        if (record instanceof SignalDto signal && attribute.equals(KnownAttribute.START_VALUE.attributeName())) {
            Signal started = signal.toSignal().withAttributes(List.of(new Attribute(attribute, value, null)));
            StartValue.rawOf(started)
                    .filter(raw -> !new SignalCodec(started).holds(raw))
                    .ifPresent(raw -> refuse(field, "signal.rawStartTooLarge", signal.length(), raw));
        }
        return problems.isEmpty();
    }

    private Optional<AttributeValue> read(String field, AttributeDefinition definition, String text) {
        Storable.ofText(text).ifPresent(fault -> problems.add(Problem.inField(field, fault)));
        return TypedAttribute.read(definition, text)
                .or(() -> refuse(field, "attributes.unfit", definition.name(), TypedAttribute.expectation(definition)));
    }

    /** The bus's, or else the usual one of an attribute that Canopy knows. */
    private Optional<AttributeDefinition> definitionOf(String name) {
        return definitions()
                .definitionOf(name)
                .or(() -> Stream.of(KnownAttribute.values())
                        .filter(known -> known.attributeName().equals(name))
                        .findFirst()
                        .map(known -> known.definitionIn(Definitions.NONE)));
    }

    private void define(AttributeDefinition definition) {
        if (!definitions().attributeDefinitions().contains(definition)) {
            definitions = definitions().with(definition);
        }
    }

    /** They can be large, so they are read only if they are needed. */
    private Definitions definitions() {
        if (definitions == null) {
            definitions =
                    (record instanceof BusDto bus ? bus : changes.get(BusDto.class, record.busId())).definitions();
        }
        return definitions;
    }

    private <T> Optional<T> refuse(String field, String key, Object... arguments) {
        problems.add(Problem.inField(field, Phrase.of(key, arguments)));
        return Optional.empty();
    }

    private static @Nullable Object canonical(@Nullable Object value) {
        return value instanceof BigDecimal number ? Decimals.canonical(number) : value;
    }
}
