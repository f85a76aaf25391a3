package org.canopy.web.record;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Row;
import org.jspecify.annotations.Nullable;

/** Asks before a deletion. It says what goes with the record, or what still uses it. */
@Named
@ViewScoped
public class DeleteDialog implements Serializable {
    public record Group(Phrase title, long count, Cell examples, boolean more) implements Serializable {}

    private record Doomed(RecordType<? extends Dto> type, Row row, List<Dependents> dependents)
            implements Serializable {}

    private @Nullable Doomed doomed;
    private String reason = "";
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    Notices notices;

    public void open(RecordType<? extends Dto> type, Row row) {
        doomed = new Doomed(type, row, managers.of(type).dependentsOf(work.context(), Set.of(row.id())));
        reason = "";
        refusal = List.of();
    }

    public @Nullable Phrase question() {
        return doomed == null
                ? null
                : Phrase.of(
                        "delete.question",
                        doomed.type().singular(),
                        doomed.row().label());
    }

    public List<Group> blockers() {
        return groups(true);
    }

    public List<Group> followers() {
        return groups(false);
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public void confirm() {
        Doomed record = requireNonNull(doomed);
        try {
            managers.of(record.type())
                    .delete(
                            work.everywhere().because(reason.strip()),
                            record.row().id(),
                            record.row().version());
        } catch (RefusalException e) {
            refusal = Refusals.explain(record.type(), e);
            return;
        }
        notices.done(
                Phrase.of("delete.done", record.type().singular(), record.row().label()));
        leave(record);
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    /** Stays on the page, unless its site or bus is what went. */
    private void leave(Doomed record) {
        Place gone = record.row().place();
        if (record.type().javaType() == SiteDto.class && gone.contains(work.place())) {
            Browser.goTo(Address.ofList(record.type(), Place.COMPANY));
        } else if (record.type().javaType() == BusDto.class && gone.contains(work.place())) {
            Browser.goTo(Address.ofList(record.type(), new Place(gone.siteId(), null)));
        } else {
            Browser.reload();
        }
    }

    private List<Group> groups(boolean blocking) {
        return Stream.ofNullable(doomed)
                .flatMap(record -> record.dependents().stream())
                .filter(dependents -> dependents.blocking() == blocking)
                .map(dependents -> new Group(
                        dependents.table().title(),
                        dependents.count(),
                        new Cell.Links(dependents.examples().entrySet().stream()
                                .map(example -> new Link(
                                        example.getValue(),
                                        Address.ofRecord(dependents.table(), example.getKey(), work.place())))
                                .toList()),
                        dependents.count() > dependents.examples().size()))
                .toList();
    }
}
