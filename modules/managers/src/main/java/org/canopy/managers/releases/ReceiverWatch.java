package org.canopy.managers.releases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dto.access.Channel;
import org.canopy.dto.history.BrokenReceivers;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.history.KeptSnapshots;
import org.canopy.managers.writing.Write;

/** Finds out whether a save on a page breaks receivers. It compares only the messages that the save touches. */
@ApplicationScoped
class ReceiverWatch {
    @Inject
    KeptSnapshots snapshots;

    @Inject
    ReleaseController releases;

    @Inject
    Event<BrokenReceivers> broken;

    void watch(@Observes Write write) {
        if (write.context().channel() != Channel.PAGE) {
            return;
        }
        ChangeSet changes = write.changes();
        Map<Long, Set<Long>> messagesByBus = new HashMap<>();
        changes.changes()
                .filter(change -> change.before() != null)
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .forEach(record -> {
                    if (record instanceof SignalDto signal) {
                        messagesByBus
                                .computeIfAbsent(signal.busId(), first -> new HashSet<>())
                                .add(signal.messageId());
                    } else if (record instanceof MessageDto message) {
                        messagesByBus
                                .computeIfAbsent(message.busId(), first -> new HashSet<>())
                                .add(message.id());
                    }
                });
        messagesByBus.forEach((busId, messageIds) -> releases.ids(Filter.equal("busId", busId)).stream()
                .max(Comparator.naturalOrder())
                .filter(id -> !changes.changes(new RecordKey(releases.type(), id)))
                .flatMap(releases::find)
                .ifPresent(release -> compare(release, changes, messageIds)));
    }

    private void compare(ReleaseDto release, ChangeSet changes, Set<Long> messageIds) {
        Snapshot released = snapshots.toLookInto(release);
        StoredNetwork then = partOf(released, released.bus(), messageIds);
        List<Difference> steps = new ArrayList<>(
                Diff.between(then, partOf(changes, released.bus(), messageIds)).ofMeaning());
        steps.removeIf(step -> step.receivers().isEmpty());
        if (!steps.isEmpty()) {
            steps.removeAll(Set.copyOf(Diff.between(then, partOf(changes.before(), released.bus(), messageIds))
                    .steps()));
        }
        if (!steps.isEmpty()) {
            broken.fire(new BrokenReceivers(
                    release.name(),
                    steps.stream()
                            .flatMap(step -> step.receivers().stream())
                            .distinct()
                            .sorted()
                            .toList(),
                    steps.stream().map(Difference::describe).toList()));
        }
    }

    private static StoredNetwork partOf(Records state, BusDto bus, Set<Long> messageIds) {
        return new Snapshot(Stream.of(
                                List.of(bus),
                                state.all(NodeDto.class, Filter.in("busId", Set.of(bus.id()))),
                                state.all(MessageDto.class, Filter.in("id", messageIds)),
                                state.all(SignalDto.class, Filter.in("messageId", messageIds)))
                        .flatMap(List::stream))
                .storedNetwork(LanguageChoice.ANY);
    }
}
