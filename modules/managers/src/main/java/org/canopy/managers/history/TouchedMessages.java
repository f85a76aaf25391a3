package org.canopy.managers.history;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.changes.ChangeSet;

/** The stored messages of one bus whose records a write changes. To compare only these is cheap enough for every save. */
public record TouchedMessages(Set<Long> ids) {

    /** By the ids of their buses. A new record cannot break a receiver, and does not count. */
    public static Map<Long, TouchedMessages> in(ChangeSet changes) {
        Map<Long, TouchedMessages> byBus = new HashMap<>();
        changes.changes()
                .filter(change -> change.before() != null)
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .forEach(record -> {
                    if (record instanceof SignalDto signal) {
                        byBus.computeIfAbsent(signal.busId(), first -> new TouchedMessages(new HashSet<>()))
                                .ids
                                .add(signal.messageId());
                    } else if (record instanceof MessageDto message) {
                        byBus.computeIfAbsent(message.busId(), first -> new TouchedMessages(new HashSet<>()))
                                .ids
                                .add(message.id());
                    }
                });
        return byBus;
    }

    /** The network of just these, in some state. */
    public StoredNetwork in(Records state, BusDto bus) {
        return new Snapshot(Stream.of(
                                List.of(bus),
                                state.all(NodeDto.class, Filter.in("busId", Set.of(bus.id()))),
                                state.all(MessageDto.class, Filter.in("id", ids)),
                                state.all(SignalDto.class, Filter.in("messageId", ids)))
                        .flatMap(List::stream))
                .storedNetwork(LanguageChoice.ANY);
    }
}
