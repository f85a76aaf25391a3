package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeTransfer;
import org.canopy.can.network.Definitions;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.functions.ParameterPositions;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RecordKey;
import org.jspecify.annotations.Nullable;

/** Turns the references of incoming records into references to the records that stand for them on the target bus. */
final class TargetLinks {
    private static final Map<String, AttributeOwner> ATTRIBUTE_OWNERS =
            Map.of("nodes", AttributeOwner.NODE, "messages", AttributeOwner.MESSAGE, "signals", AttributeOwner.SIGNAL);

    /** A reference to a record that the target does not get. */
    record Loss(Field field, String label) {}

    /** An incoming record with its references pointing into the target. */
    record Linked(IncomingRecord record, Values values, List<Loss> losses) {
        Linked with(Values other) {
            return new Linked(record, other, losses);
        }
    }

    private final long busId;
    private final Map<RecordKey, String> labels;
    private final AttributeTransfer attributes;
    private final Map<RecordKey, Long> targetIds = new HashMap<>();
    private final Map<String, String> nodeNames = new HashMap<>();

    TargetLinks(IncomingRecords incoming, BusDto target) {
        busId = target.id();
        labels = incoming.all().stream().collect(toMap(IncomingRecord::key, IncomingRecord::label));
        attributes = new AttributeTransfer(incoming.definitions(), target.definitions());
    }

    /** Says which record stands for an incoming one. */
    void tie(IncomingRecord record, Dto target) {
        targetIds.put(record.key(), target.id());
        if (target instanceof NodeDto node) {
            nodeNames.put(record.label(), node.name());
        }
    }

    Optional<Long> targetOf(RecordKey record) {
        return Optional.ofNullable(targetIds.get(record));
    }

    Linked link(IncomingRecord record) {
        Map<String, @Nullable Object> values =
                new LinkedHashMap<>(record.values().byField());
        values.put("busId", busId);
        List<Loss> losses = new ArrayList<>();
        for (Field field : record.type().references()) {
            if (values.containsKey(field.name()) && field.target().has("busId")) {
                List<Long> ids = new ArrayList<>();
                for (long id : new FieldValue(field, values.get(field.name())).referencedIds()) {
                    RecordKey key = new RecordKey(field.target(), id);
                    targetOf(key)
                            .ifPresentOrElse(ids::add, () -> losses.add(new Loss(field, labels.getOrDefault(key, ""))));
                }
                values.put(
                        field.name(),
                        field.kind() == Kind.REFERENCES
                                ? List.copyOf(ids)
                                : ids.stream().findFirst().orElse(null));
            }
        }
        if (record.values().get("parameterIds") instanceof List<?> parameters && !parameters.equals(List.of())) {
            values.put("parameterGaps", gapsLeftBy(parameters, record));
        }
        return new Linked(record, new Values(values), losses);
    }

    /** A parameter that the target does not get leaves its position empty. */
    private @Nullable String gapsLeftBy(List<?> parameters, IncomingRecord code) {
        List<Integer> positions = ParameterPositions.of((String) code.values().get("parameterGaps"), parameters.size());
        return ParameterPositions.gapsBetween(IntStream.range(0, parameters.size())
                .filter(index -> targetIds.containsKey(
                        new RecordKey(RecordType.of(ParameterDto.class), (Long) parameters.get(index))))
                .mapToObj(positions::get)
                .toList());
    }

    /** Only for values that are written, since the target then gets the definitions that they need. */
    Values withAttributes(RecordType<?> type, Values values) {
        return values.get("attributes") instanceof List<?> own && !own.isEmpty()
                ? values.with(
                        "attributes",
                        attributes.carry(
                                requireNonNull(ATTRIBUTE_OWNERS.get(type.name())),
                                own.stream().map(Attribute.class::cast).toList(),
                                nodeNames))
                : values;
    }

    Definitions definitions() {
        return attributes.definitions();
    }
}
