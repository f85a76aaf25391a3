package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeTransfer;
import org.canopy.can.network.Definitions;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Turns the references of pieces into references to the records that stand for them on the target bus. */
final class Links {
    private static final Map<String, AttributeOwner> ATTRIBUTE_OWNERS =
            Map.of("nodes", AttributeOwner.NODE, "messages", AttributeOwner.MESSAGE, "signals", AttributeOwner.SIGNAL);

    /** A reference to a piece that the target does not get. */
    record Loss(Field field, String label) {}

    private final long busId;
    private final Map<Piece.Key, Piece> pieces;
    private final AttributeTransfer attributes;
    private final Map<Piece.Key, Long> targetIds = new HashMap<>();
    private final Map<String, String> nodeNames = new HashMap<>();

    Links(Parcel parcel, BusDto target) {
        busId = target.id();
        pieces = parcel.pieces().stream().collect(toMap(Piece::key, Function.identity()));
        attributes = new AttributeTransfer(parcel.definitions(), target.definitions());
    }

    /** Says which record stands for the piece, and with which values. */
    void tie(Piece piece, long targetId, Values values) {
        targetIds.put(piece.key(), targetId);
        if (piece.type().javaType() == NodeDto.class) {
            nodeNames.put(piece.label(), String.valueOf(values.get("name")));
        }
    }

    Optional<Long> targetOf(Piece.Key key) {
        return Optional.ofNullable(targetIds.get(key));
    }

    Values valuesOf(Piece piece, Consumer<Loss> losses) {
        Values values = piece.values().with("busId", busId);
        for (Field field : piece.type().fields()) {
            if (values.has(field.name())
                    && field.reference().isPresent()
                    && field.target().has("busId")) {
                List<Long> ids = new ArrayList<>();
                for (long id : new FieldValue(field, values.get(field.name())).referencedIds()) {
                    Piece.Key key = new Piece.Key(field.target().name(), id);
                    targetOf(key)
                            .ifPresentOrElse(
                                    ids::add,
                                    () -> losses.accept(new Loss(
                                            field,
                                            requireNonNull(pieces.get(key)).label())));
                }
                values = values.with(
                        field.name(),
                        field.kind() == Kind.REFERENCES
                                ? List.copyOf(ids)
                                : ids.stream().findFirst().orElse(null));
            }
        }
        return values;
    }

    /** Only for values that are written, since the target then gets the definitions that they need. */
    Values withAttributes(RecordType<?> type, Values values) {
        return values.get("attributes") instanceof List<?> own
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
