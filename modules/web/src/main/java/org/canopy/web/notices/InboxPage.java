package org.canopy.web.notices;

import static java.util.stream.Collectors.toSet;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.notices.Notification;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.notices.NotificationManager;
import org.canopy.managers.notices.WatchManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** The user's notices, and what they watch. */
@Named
@ViewScoped
public class InboxPage implements Serializable {

    private static final int SHOWN = 50;

    public record Watched(long id, Link link) implements Serializable {}

    private Instant seenAt;
    private int offset;
    private long total;
    private List<Notification> notices = List.of();
    private List<Watched> watched = List.of();

    @Inject
    Work work;

    @Inject
    NotificationManager inbox;

    @Inject
    WatchManager watches;

    @Inject
    Managers managers;

    @PostConstruct
    void open() {
        seenAt = Instant.now();
        offset = work.address()
                .number("from")
                .map(from -> (int) Math.max(0, Math.min(from, Integer.MAX_VALUE - SHOWN)))
                .orElse(0);
        Query newFirst = Query.of(
                        Filter.everything(), Sort.by("read"), new Sort("breaking", true), new Sort("at", true))
                .page(offset, SHOWN);
        Page<Notification> page = inbox.page(work.context(), newFirst);
        total = page.total();
        notices = page.items();
        List<WatchDto> own =
                watches.page(work.context(), Query.of(Filter.everything())).items();
        Map<Long, String> buses = managers.of(BusDto.class)
                .labels(work.everywhere(), own.stream().map(WatchDto::busId).collect(toSet()));
        Map<Long, String> nodes = managers.of(NodeDto.class)
                .labels(
                        work.everywhere(),
                        own.stream()
                                .map(WatchDto::nodeId)
                                .filter(Objects::nonNull)
                                .collect(toSet()));
        watched = own.stream()
                .map(watch -> new Watched(
                        watch.id(),
                        watch.nodeId() == null
                                ? new Link(buses.getOrDefault(watch.busId(), ""), Address.of("/buses/" + watch.busId()))
                                : new Link(
                                        buses.get(watch.busId()) + " › " + nodes.get(watch.nodeId()),
                                        Address.of("/nodes/" + watch.nodeId()))))
                .toList();
    }

    public List<Notification> notices() {
        return notices;
    }

    public List<Watched> watched() {
        return watched;
    }

    public Cell timeOf(Notification notice) {
        return new Cell.Time(notice.at());
    }

    /** Null on the last page. */
    public @Nullable Address older() {
        return offset + SHOWN < total ? Address.of("/inbox", work.place()).with("from", offset + SHOWN) : null;
    }

    /** A notice's link comes back here, to be marked as read on its way. */
    public void follow() {
        work.address()
                .number("open")
                .ifPresent(
                        id -> Faces.redirect(inbox.markRead(work.context(), id).page()));
    }

    public void markAllRead() {
        inbox.markAllRead(work.context(), seenAt);
        Browser.reload();
    }

    public void unwatch(long id) {
        watches.unwatch(work.context(), id);
        Browser.reload();
    }
}
