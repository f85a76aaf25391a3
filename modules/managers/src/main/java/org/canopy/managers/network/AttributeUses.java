package org.canopy.managers.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.TypedAttribute;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/**
 * Lets the values of an attribute follow its definition. A label keeps its records when it moves or is renamed.
 *
 * @param after null if the definition goes, and its values with it
 */
record AttributeUses(
        Write write, AttributeDefinition before, @Nullable AttributeDefinition after) {
    /** The bus, and all on it that can have attributes. */
    static Stream<Attributed> ownersOn(Records records, BusDto bus) {
        return Stream.concat(
                Stream.of(bus),
                Stream.of(NodeDto.class, MessageDto.class, SignalDto.class)
                        .flatMap(table -> records.all(table, Filter.in("busId", Set.of(bus.id()))).stream()));
    }

    void follow(long busId) {
        BusDto bus = write.changes().get(BusDto.class, busId);
        ChangeSet.Cause cause = new ChangeSet.Cause(RecordKey.of(bus), "name");
        for (Attributed record : ownersOn(write.changes(), bus).toList()) {
            List<Attribute> attributes = record.attributes().stream()
                    .flatMap(attribute -> follow(record, attribute).stream())
                    .toList();
            if (!attributes.equals(record.attributes())) {
                write.changes().put(with(RecordType.of(record.getClass()), record, attributes), cause);
            }
        }
    }

    private Optional<Attribute> follow(Attributed record, Attribute attribute) {
        AttributeDefinition wanted = after;
        if (!attribute.name().equals(before.name())) {
            return Optional.of(attribute);
        } else if (wanted == null) {
            return Optional.empty();
        }
        AttributeValue value = attribute.value();
        String text = before.textOf(value);
        boolean sameKind = before.type().equals(wanted.type());
        boolean keeps = sameKind
                && (wanted.enumeration()
                        ? wanted.textOf(value).equals(text)
                                || (!wanted.labels().contains(text)
                                        && wanted.labels().contains(wanted.textOf(value))
                                        && !before.labels().contains(wanted.textOf(value)))
                        : TypedAttribute.read(before, text).isEmpty());
        return Optional.of(new Attribute(
                wanted.name(),
                keeps
                        ? value
                        : TypedAttribute.read(wanted, text)
                                .orElseThrow(() -> new InvalidException(Problem.inField(
                                        wanted.enumeration() ? "labels" : "type",
                                        Phrase.of(
                                                "definition.valueInUse",
                                                RecordType.of(record.getClass()).singular(),
                                                write.captions().fullName(record),
                                                text)))),
                attribute.node()));
    }

    private static <D extends Dto> D with(RecordType<D> type, Dto record, List<Attribute> attributes) {
        return type.with(
                type.javaType().cast(record),
                record instanceof BusDto bus
                        ? Values.of("definitions", bus.definitions().withAttributes(attributes))
                        : Values.of("attributes", attributes));
    }
}
