package org.canopy.web.history;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.web.cell.Cells;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.RecordPage;
import org.jspecify.annotations.Nullable;

/** One revision, opened into its records and their fields. */
@Named
@ViewScoped
public class RevisionPage implements Serializable {

    private RevisionDto revision;
    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    ChangeManager log;

    @Inject
    ChangeRequestManager requests;

    @Inject
    Tables tables;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        revision = log.get(work.context(), work.address().number("id").orElse(0L));
        list = presenters.create(
                Presenters.MAIN,
                ChangeLine.sourceOf((context, query) -> lines(context).page(query), false),
                Use.PAGE);
    }

    public RevisionDto revision() {
        return revision;
    }

    public List<RecordPage.Fact> facts() {
        RecordType<RevisionDto> type = RecordType.of(RevisionDto.class);
        Cells cells = new Cells(
                new Wording(work.context().languages(), Labels.NONE),
                work.context().locale(),
                work.place());
        return Stream.of("at", "user", "channel", "reason")
                .map(type::field)
                .filter(field -> !"".equals(field.valueIn(revision)))
                .map(field -> new RecordPage.Fact(
                        field.title(),
                        cells.of(field, field.valueIn(revision)),
                        field.name().equals("reason")))
                .toList();
    }

    public DataPresenter list() {
        return list;
    }

    public boolean mayRevert() {
        return revision.kind() != Deed.RELEASED
                && (revision.subject().place().siteId() == null
                        ? work.actor().writesAnywhere()
                        : work.actor()
                                .may(
                                        Right.EDIT_NETWORK,
                                        work.place().isDraft()
                                                ? work.place()
                                                : revision.subject().place()));
    }

    /** Null unless it applied a change request. */
    public @Nullable Address request() {
        return revision.kind() != Deed.APPLIED
                ? null
                : requests.page(work.everywhere(), Query.of(Filter.equal("revision", revision.id()))).items().stream()
                        .map(request -> Address.of("/change-requests/" + request.id()))
                        .findFirst()
                        .orElse(null);
    }

    public Address revert() {
        return Address.of("/undo", work.place()).with("revert", revision.id());
    }

    /** Null unless the page is at a bus that the revision left in place. */
    public @Nullable Address asItWas() {
        boolean gone = revision.subject().action() == Action.DELETED
                && List.of("buses", "sites").contains(revision.subject().table());
        return work.bus() == null || gone ? null : Moments.at("/past", work.place(), Moment.after(revision.id()));
    }

    public Address comparison() {
        return Address.of("/compare", work.place()).with("from", "revision:" + revision.id());
    }

    private ComputedList<ChangeLine> lines(WorkContext context) {
        return ChangeLine.grouped(log.changesOf(context, revision.id()).stream()
                .map(change -> ChangeLine.of(
                                change.action(),
                                tables.named(change.table()).type(),
                                change.name(),
                                change.id(),
                                change.ownerId(),
                                work.context())
                        .with(change.changes(), List.of(), change.bits()))
                .toList());
    }
}
