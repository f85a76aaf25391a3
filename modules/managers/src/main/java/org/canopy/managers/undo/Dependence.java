package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Finds the records of a bus that have not followed their signal type or their identifier slot. */
record Dependence(Snapshot bus) {
    Stream<Phrase> breaks() {
        return Stream.concat(
                bus.all(RecordType.of(SignalDto.class)).stream().flatMap(this::departure),
                bus.all(RecordType.of(IdentifierSlotDto.class)).stream().flatMap(this::misplaced));
    }

    private Stream<Phrase> departure(SignalDto signal) {
        return Stream.ofNullable(signal.signalTypeId())
                .map(id -> bus.get(SignalTypeDto.class, id))
                .filter(type -> {
                    Values definition = type.definition(id -> bus.find(RecordType.of(MeasurementDto.class), id));
                    return !definition
                            .differingFrom(RecordType.of(SignalDto.class).valuesOf(signal))
                            .isEmpty();
                })
                .map(type -> Phrase.of("undo.departsFromType", signal.name(), type.name()));
    }

    private Stream<Phrase> misplaced(IdentifierSlotDto slot) {
        return bus.all(NodeDto.class, Filter.present("number")).stream()
                .flatMap(node -> bus.all(MessageDto.class, Filter.equal("name", slot.messageNameFor(node))).stream()
                        .filter(message -> message.canId() != slot.canIdFor(requireNonNull(node.number())))
                        .map(message -> Phrase.of("undo.leavesSlot", message.name(), slot.name(), node.name())));
    }
}
