package org.canopy.managers.releases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dto.access.Channel;
import org.canopy.dto.history.BrokenReceivers;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.query.Filter;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.history.KeptSnapshots;
import org.canopy.managers.history.TouchedMessages;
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
        TouchedMessages.in(changes)
                .forEach((busId, messages) -> releases.ids(Filter.equal("busId", busId)).stream()
                        .max(Comparator.naturalOrder())
                        .filter(id -> !changes.changes(new RecordKey(releases.type(), id)))
                        .flatMap(releases::find)
                        .ifPresent(release -> compare(release, changes, messages)));
    }

    private void compare(ReleaseDto release, ChangeSet changes, TouchedMessages messages) {
        Snapshot released = snapshots.toLookInto(release);
        StoredNetwork then = messages.in(released, released.bus());
        List<Difference> steps = new ArrayList<>(
                Diff.between(then, messages.in(changes, released.bus())).ofMeaning());
        steps.removeIf(step -> step.receivers().isEmpty());
        if (!steps.isEmpty()) {
            steps.removeAll(Set.copyOf(Diff.between(then, messages.in(changes.before(), released.bus()))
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
}
