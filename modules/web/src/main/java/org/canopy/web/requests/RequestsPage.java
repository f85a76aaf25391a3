package org.canopy.web.requests;

import static java.util.stream.Collectors.toSet;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;

/** The change requests of the chosen bus, else of the chosen site, else of the company. */
@Named
@ViewScoped
public class RequestsPage implements Serializable {

    /** The fields that it shares with {@link ChangeRequestDto} filter and sort as those do. */
    @Table(value = "change-requests", label = "title")
    public record Line(
            long id,
            @Searched String title,
            RequestState state,
            Cell where,
            @Searched String author,
            Instant createdAt,
            Instant changedAt)
            implements Serializable {}

    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    ChangeRequestManager requests;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        Place place = work.place();
        Source.Computed<Line> lines = Source.Computed.of(Line.class, (context, query) -> page(context.at(place), query))
                .leadingTo(line -> Address.of("/change-requests/" + line.id()))
                .asking(List.of(
                        new Source.Subset("open", Phrase.of("requests.onlyOpen"), ChangeRequestDto.OPEN),
                        new Source.Subset(
                                "in-review",
                                Notation.title(RequestState.IN_REVIEW),
                                Filter.equal("state", RequestState.IN_REVIEW)),
                        new Source.Subset(
                                "mine",
                                Phrase.of("requests.onlyMine"),
                                Filter.equal("authorId", work.actor().userId()))));
        list = presenters.create(Presenters.MAIN, place.busId() == null ? lines : lines.fixing("where"), Use.PAGE);
    }

    public DataPresenter list() {
        return list;
    }

    private Page<Line> page(WorkContext context, Query query) {
        Page<ChangeRequestDto> page = requests.page(context, query);
        Map<Long, String> buses = managers.of(BusDto.class)
                .labels(
                        context.at(Place.COMPANY),
                        page.items().stream().map(ChangeRequestDto::busId).collect(toSet()));
        return page.map(request -> new Line(
                request.id(),
                request.title(),
                request.state(),
                new Cell.Links(List.of(
                        new Link(buses.getOrDefault(request.busId(), ""), Address.of("/buses/" + request.busId())))),
                request.author(),
                request.createdAt(),
                request.changedAt()));
    }
}
