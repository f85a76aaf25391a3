package org.canopy.managers.notices;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.history.Audience;
import org.canopy.managers.history.TouchedMessages;

/** What one write means to those who watch one bus. */
final class BusNews {

    private static final int NAMED = 5;

    private final ChangeSet changes;
    private final Captions captions;
    private final BusDto bus;
    private final List<RowChange<? extends Dto>> rows;
    private final List<Difference> breaking;
    private final Map<Long, List<RowChange<? extends Dto>>> byNode = new HashMap<>();

    /** The rows are the changes on that bus. */
    BusNews(ChangeSet changes, Captions captions, BusDto bus, List<RowChange<? extends Dto>> rows) {
        this.changes = changes;
        this.captions = captions;
        this.bus = bus;
        this.rows = rows;
        TouchedMessages touched = TouchedMessages.in(changes).get(bus.id());
        breaking = touched == null
                ? List.of()
                : Diff.between(touched.in(changes.before(), bus), touched.in(changes, bus)).ofMeaning().stream()
                        .filter(Difference::breaking)
                        .toList();
        // One query, in place of one for each new signal's message.
        changes.all(
                MessageDto.class,
                Filter.in(
                        "id",
                        changes.changes(SignalDto.class).stream()
                                .map(signal -> signal.record().messageId())
                                .toList()));
        for (RowChange<? extends Dto> row : rows) {
            Stream.concat(
                            Stream.ofNullable(row.before()).flatMap(record -> Audience.of(changes.before(), record)),
                            Stream.ofNullable(row.after()).flatMap(record -> Audience.of(changes, record)))
                    .distinct()
                    .forEach(node -> byNode.computeIfAbsent(node, first -> new ArrayList<>())
                            .add(row));
        }
    }

    /** One for all watches of a user, if any is concerned. It has yet to get the number of the revision. */
    Optional<Notice> noticeFor(List<WatchDto> watches, List<Receiver> downstream) {
        List<Long> nodeIds =
                watches.stream().map(WatchDto::nodeId).filter(Objects::nonNull).toList();
        boolean whole = nodeIds.size() < watches.size();
        Set<String> nodes = changes.before().all(NodeDto.class, Filter.in("id", nodeIds)).stream()
                .map(NodeDto::name)
                .collect(toSet());
        List<RowChange<? extends Dto>> concerning = whole
                ? rows
                : nodeIds.stream()
                        .flatMap(node -> byNode.getOrDefault(node, List.of()).stream())
                        .distinct()
                        .toList();
        boolean breaks = breaking.stream()
                .anyMatch(step -> whole || step.receivers().stream().anyMatch(nodes::contains));
        String names = concerning.stream()
                .limit(NAMED)
                .map(row -> captions.fullName(row.record()))
                .collect(joining(", ", "", concerning.size() > NAMED ? ", … (" + concerning.size() + ")" : ""));
        return concerning.isEmpty()
                ? Optional.empty()
                : Optional.of(new Notice(
                        Notice.Kind.CHANGE,
                        bus.place(),
                        "revisions",
                        0,
                        bus.name(),
                        whole && !downstream.isEmpty() ? names + " → " + Receiver.textOf(downstream) : names,
                        breaks));
    }
}
