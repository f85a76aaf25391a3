package org.canopy.managers.notices;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.notices.WatchController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.dto.history.ChangedUpstream;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.writing.Write;

/** Tells those who watch a bus of each revision on it: once, however much it changes. */
@ApplicationScoped
class Watchers {

    @Inject
    WatchController watches;

    @Inject
    Revisions revisions;

    @Inject
    Notifier notifier;

    @Inject
    Event<ChangedUpstream> upstream;

    void tell(@Observes Write write) {
        Map<Long, ForwardedChanges> forwarded = ForwardedChanges.in(write);
        watching(
                        write,
                        write.changedBuses().stream()
                                .filter(id -> !ChangeSet.isTemporary(id))
                                .toList())
                .forEach((busId, byUser) -> tell(
                        write,
                        busId,
                        byUser,
                        Optional.ofNullable(forwarded.get(busId))
                                .map(ForwardedChanges::receivers)
                                .orElse(List.of())));
        for (ForwardedChanges changes : forwarded.values()) {
            if (write.context().channel() == Channel.PAGE) {
                upstream.fire(new ChangedUpstream(changes.signals(), changes.receivers()));
            }
            watching(write, changes.nodes().stream().map(NodeDto::busId).toList())
                    .forEach((busId, byUser) -> send(write, byUser, own -> changes.noticeFor(busId, own)));
        }
    }

    /** The watches of others on these buses, by bus and user. */
    private Map<Long, Map<Long, List<WatchDto>>> watching(Write write, List<Long> busIds) {
        return busIds.isEmpty()
                ? Map.of()
                : watches.all(Filter.in("busId", busIds)).stream()
                        .filter(watch -> !Objects.equals(
                                watch.userId(), write.context().actor().userId()))
                        .collect(groupingBy(WatchDto::busId, groupingBy(WatchDto::userId)));
    }

    private void tell(Write write, long busId, Map<Long, List<WatchDto>> byUser, List<Receiver> downstream) {
        ChangeSet changes = write.changes();
        Actor by = write.context().actor();
        BusDto bus = changes.findEver(RecordType.of(BusDto.class), busId).orElseThrow();
        changes.changes(ReleaseDto.class).stream()
                .map(RowChange::record)
                .filter(release -> release.busId() == busId && ChangeSet.isTemporary(release.id()))
                .forEach(release -> revisions.onCommit(revision -> notifier.tell(
                        by,
                        byUser.keySet(),
                        new Notice(
                                Notice.Kind.RELEASE,
                                bus.place(),
                                "releases",
                                write.storedId(release.id()),
                                release.name(),
                                release.note(),
                                false))));
        List<RowChange<? extends Dto>> rows = changes.changes()
                .filter(change -> !change.type().isFrozen()
                        && Objects.equals(write.placeOf(change.record()).busId(), busId))
                .toList();
        BusNews news = new BusNews(changes, write.captions(), bus, rows);
        send(write, byUser, own -> news.noticeFor(own, downstream));
    }

    private void send(Write write, Map<Long, List<WatchDto>> byUser, Function<List<WatchDto>, Optional<Notice>> news) {
        Map<Long, Notice> notices = new HashMap<>();
        byUser.forEach((user, own) -> news.apply(own).ifPresent(notice -> notices.put(user, notice)));
        revisions.onCommit(revision -> {
            notices.replaceAll((user, notice) -> notice.about(revision));
            notifier.tell(write.context().actor(), notices);
        });
    }
}
