package org.canopy.web.history;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.text.Collator;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.ChangeManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Source;
import org.canopy.web.record.Details;
import org.canopy.web.record.MoreTabs;

/** The change log as a list, for its own page and for the tabs of buses, sites and users. */
@ApplicationScoped
public class ChangeLog implements MoreTabs {

    /** The fields that it shares with {@link RevisionDto} filter and sort as those do. */
    @Table(value = "revisions", label = "summary")
    public record Line(
            long id,
            Instant at,
            @Searched String user,
            Deed kind,
            Phrase summary,
            Cell where,
            @Searched String reason,
            Channel channel)
            implements Serializable {}

    @Inject
    ChangeManager log;

    @Inject
    Managers managers;

    @Inject
    Work work;

    // Sources keep this proxy, which a stored session can hold.
    @Inject
    ChangeLog self;

    public Source at(Place place, Filter scope) {
        ChangeLog reader = self;
        Source.Computed<Line> lines = Source.Computed.of(
                        Line.class, (context, query) -> reader.page(context.at(place), query.where(scope)))
                .leadingTo(line -> Moments.ofRevision(line.id()))
                .asking(tablesAt(place));
        return place.busId() == null ? lines : lines.fixing("where");
    }

    @Override
    public List<Details.Tab> of(Dto record, Place place) {
        if (record instanceof UserDto user) {
            return List.of(new Details.Tab(at(Place.COMPANY, Filter.equal("userId", user.id()))));
        }
        return record instanceof BusDto || record instanceof SiteDto
                ? List.of(new Details.Tab(at(place, Filter.everything())))
                : List.of();
    }

    public Page<Line> page(WorkContext context, Query query) {
        Page<RevisionDto> page = log.page(context, query);
        Map<Long, String> buses = managers.of(BusDto.class)
                .labels(
                        context.at(Place.COMPANY),
                        page.items().stream()
                                .flatMap(line ->
                                        Stream.ofNullable(line.subject().place().busId()))
                                .collect(toSet()));
        return page.map(line -> new Line(
                line.id(),
                line.at(),
                line.user(),
                line.kind(),
                line.summary(),
                new Cell.Links(Stream.ofNullable(line.subject().place().busId())
                        .map(id -> new Link(buses.getOrDefault(id, "#" + id), Address.of("/buses/" + id)))
                        .toList()),
                line.reason(),
                line.channel()));
    }

    /** The tables that the user may read and that have records there, in the order of their titles. */
    private List<Source.Subset> tablesAt(Place place) {
        WorkContext context = work.context();
        return managers.all().stream()
                .filter(table -> table.policy().read() == Right.READ_SITE
                        || (place.siteId() == null
                                && context.actor().may(table.policy().read(), Place.COMPANY)))
                .map(Manager::type)
                .filter(type -> place.busId() == null || type.has("busId") || type.javaType() == BusDto.class)
                .sorted(Comparator.comparing(
                        type -> type.title().in(context.locale()), Collator.getInstance(context.locale())))
                .map(type ->
                        new Source.Subset(type.name(), type.title(), Filter.equal(RevisionDto.CHANGED, type.name())))
                .toList();
    }
}
