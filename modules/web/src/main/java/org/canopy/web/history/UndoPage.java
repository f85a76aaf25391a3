package org.canopy.web.history;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.undo.UndoManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** Shows what an undo would change, and does it when the user agrees. The address says what to undo. */
@Named
@ViewScoped
public class UndoPage extends AsksForReason {

    /** The address to go back to is where the user came from. */
    private record Task(Undo undo, Phrase title, Address back) implements Serializable {}

    private Task task;
    private @Nullable DataPresenter changes;
    private final Bulky<UndoReport> report = new Bulky<>();
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    UndoManager undos;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        task = taskIn(work.address());
        preview();
    }

    public Phrase title() {
        return task.title();
    }

    public Address back() {
        return task.back();
    }

    /** Null if it is refused. */
    public @Nullable UndoReport report() {
        return report.get();
    }

    public @Nullable DataPresenter changes() {
        return changes;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public void confirm() {
        try {
            UndoReport done = undos.commit(
                    withReason(work.context()), task.undo(), report.require().plan());
            notices.done(Phrase.of("undo.done", done.changes().size()));
            Browser.goTo(task.undo() instanceof Undo.Revert ? Address.of("/changes", work.place()) : task.back());
        } catch (RefusalException e) {
            preview();
            if (report.get() != null) {
                refusal = Refusals.explain(RecordType.of(BusDto.class), e);
            }
        }
    }

    private Task taskIn(Address address) {
        Moment moment = Moments.in(address);
        Optional<Long> reverted = address.number("revert");
        if (reverted.isPresent()) {
            return new Task(
                    new Undo.Revert(reverted.get()),
                    Phrase.of("undo.revertTitle", reverted.get()),
                    Moments.ofRevision(reverted.get()));
        } else if (!address.text("table").isEmpty()) {
            return restoring(
                    managers.named(address.text("table"))
                            .orElseThrow(() -> new NotFoundException(Phrase.of("error.notFound.advice"))),
                    address.number("id").orElse(0L),
                    moment.revision());
        }
        long busId = work.requireBus().id();
        return new Task(
                moment.releaseId() == null
                        ? new Undo.Restore("buses", busId, moment.revision())
                        : new Undo.ToRelease(busId, moment.releaseId()),
                Phrase.of("undo.returnTitle", snapshots.titleOf(work.context(), busId, moment)),
                Address.of("/changes", work.place()));
    }

    private <D extends Dto> Task restoring(Manager<D> table, long id, @Nullable Long revision) {
        RecordType<D> type = table.type();
        return new Task(
                new Undo.Restore(type.name(), id, revision),
                Phrase.of("undo.restoreTitle", type.singular(), type.labelOf(table.getEver(work.everywhere(), id))),
                Address.ofRecord(type, id, work.place()).with("tab", "history"));
    }

    private void preview() {
        report.clear();
        changes = null;
        try {
            UndoReport planned = undos.preview(work.context(), task.undo());
            report.set(planned, planned.changes().size());
            changes = planned.changes().isEmpty()
                    ? null
                    : presenters.create("changes", ChangeLine.sourceOf(planned.changes(), work.context()), Use.PREVIEW);
        } catch (ForbiddenException | NotFoundException e) {
            throw e;
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(BusDto.class), e);
        }
    }
}
