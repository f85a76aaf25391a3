package org.canopy.managers.history;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Which nodes a record concerns. */
public final class Audience {

    private Audience() {}

    /** The ids of those that send or receive it in this state. A node concerns itself. */
    public static Stream<Long> of(Records state, Dto record) {
        if (record instanceof SignalDto signal) {
            return Stream.concat(
                    signal.receiverIds().stream(),
                    state.find(RecordType.of(MessageDto.class), signal.messageId()).stream()
                            .flatMap(message -> message.senderIds().stream()));
        } else if (record instanceof MessageDto message) {
            List<SignalDto> signals = state instanceof Snapshot snapshot
                    ? snapshot.partsOf(message.id())
                    : state.all(SignalDto.class, Filter.in("messageId", Set.of(message.id())));
            return Stream.concat(
                    message.senderIds().stream(), signals.stream().flatMap(signal -> signal.receiverIds().stream()));
        }
        return record instanceof NodeDto ? Stream.of(record.id()) : Stream.empty();
    }
}
