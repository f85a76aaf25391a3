package org.canopy.web.layout;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.managers.network.SignalManager;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.form.InputSetting;
import org.canopy.web.form.Redraw;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.locks.Locks;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;

/** The grid on a message's page. layout.js turns mouse and keys into the commands here, and the signals' manager saves. */
@Named
@ViewScoped
public class LayoutEditor extends AsksForReason implements Drafting {
    private Picture picture;
    private @Nullable Long selectedId;
    private @Nullable PlacementForm form;
    private List<Phrase> refusal = List.of();
    private Phrase status = Phrase.of("layout.nothingSelected");

    @Inject
    Work work;

    @Inject
    FrameManager frames;

    @Inject
    SignalManager signals;

    @Inject
    Forms forms;

    @Inject
    StartBits startBits;

    @Inject
    Presenters presenters;

    @Inject
    Locks locks;

    @PostConstruct
    void open() {
        picture = new Picture(stored(), startBits, work.context().locale());
        work.address().number("signal").ifPresent(this::show);
    }

    public Picture picture() {
        return picture;
    }

    public boolean editable() {
        return work.actor().may(Right.EDIT_NETWORK, work.place())
                && locks.allowButtonFor(signals.type(), null, work.place());
    }

    /** A new signal follows its neighbours, until another order is chosen for it. */
    public ByteOrder usualOrder() {
        return form != null && adding() ? form.order() : picture.orderOfFirst();
    }

    public @Nullable Long selectedId() {
        return selectedId;
    }

    public @Nullable FieldSet form() {
        return form == null ? null : form.fields();
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public Phrase status() {
        return status;
    }

    public Phrase convention() {
        return Phrase.of("layout.convention." + Notation.code(startBits.convention()));
    }

    public boolean adding() {
        return form != null && selectedId == null;
    }

    public void redraw() {
        if (!adding() && !hasTyped()) {
            close();
        }
        picture.draw();
    }

    /** Without bits it selects a signal, without a signal it offers a new one, and with both it moves the signal there. */
    public void command() {
        Optional<Long> signalId = Browser.number("signal");
        Optional<Long> start = Browser.number("start");
        int length = Browser.number("length").orElse(1L).intValue();
        refusal = List.of();
        if (signalId.isEmpty()) {
            offer(new BitRange(start.orElse(0L).intValue(), length, usualOrder()));
        } else if (start.isPresent()) {
            move(signalId.get(), Values.of("startBit", start.get().intValue()).with("length", length));
        } else if (!isSelected(signalId.get()) || !hasTyped()) {
            show(signalId.get());
        }
    }

    public void add() {
        refusal = List.of();
        offer(picture.roomFor(usualOrder()));
    }

    /** Another byte order was chosen in the form. */
    public void turn() {
        if (form != null) {
            form.turn().ifPresent(this::tell);
            Redraw.inputs(List.of(form.startInput()));
        }
    }

    /** A signal was saved in the list below. */
    public void refresh() {
        picture.show(stored());
        followSelected();
        if (selectedId != null) {
            picture.find(selectedId).ifPresent(signal -> status = picture.describe(signal));
        }
    }

    public void save() {
        refusal = List.of();
        PlacementForm open = form;
        if (open == null) {
            return;
        }
        Optional<Turning> unseen = open.turn();
        if (unseen.isPresent() && !unseen.get().keepsAllBits()) {
            tell(unseen.get());
            return;
        }
        DraftMark mark = markOf(open);
        Optional<SignalDto> written =
                open.fields().submit(typed -> write(open, typed)).flatMap(saved -> saved);
        picture.show(stored());
        written.ifPresent(signal -> {
            show(signal.id());
            saved(signal);
            mark.savedAs(markOf(signal));
        });
    }

    public void close() {
        selectedId = null;
        form = null;
        refusal = List.of();
        status = Phrase.of("layout.nothingSelected");
    }

    @Override
    public @Nullable DraftMark draftMark() {
        return form == null ? null : markOf(form);
    }

    @Override
    public void resume(Draft draft) {
        if (editable()) {
            draft.base().number("id").ifPresentOrElse(id -> resumeStored(id, draft), () -> resumeNew(draft));
            draft.reason().ifPresent(this::setReason);
        }
    }

    private void resumeStored(long signalId, Draft draft) {
        boolean wasOpen = isSelected(signalId);
        if (!wasOpen) {
            show(signalId);
        }
        if (form != null) {
            SignalDto then =
                    signals.getAsOf(work.context(), signalId, draft.version().orElseThrow());
            PlacementForm resumed = PlacementForm.of(forms, startBits.convention(), then);
            form = resumed;
            resumed.retype(draft).ifPresent(this::tell);
            draft.versionBeforeConflict()
                    .map(version -> signals.getAsOf(work.context(), signalId, version))
                    .ifPresent(before -> resumed.recallClashes(before, setting()));
            if (wasOpen) {
                // The picture has shown what happened since, which may be the user's own drag.
                followSelected();
            }
        }
    }

    /** Bits that have been dragged since stay, and get the draft's name. */
    private void resumeNew(Draft draft) {
        BitRange drafted = PlacementForm.bitsIn(draft);
        if (form != null && adding() && !form.placed().equals(drafted)) {
            form.fields().retype(draft.only(Set.of("name")));
            return;
        }
        close();
        PlacementForm resumed = offer(drafted);
        picture.multiplexors().resume(draft);
        picture.draw();
        resumed.retype(draft).ifPresent(this::tell);
    }

    private DraftMark markOf(PlacementForm open) {
        SignalDto signal = open.signal();
        if (signal != null) {
            return open.stateIn(markOf(signal));
        }
        Address subject = LayoutLinks.to(picture.message().id(), null, work.place());
        Phrase title = Phrase.of("layout.newIn", picture.message().name());
        return open.notedIn(picture.multiplexors().notedIn(new DraftMark(subject, title)));
    }

    private DraftMark markOf(SignalDto signal) {
        Address subject = LayoutLinks.to(signal.messageId(), signal.id(), work.place());
        return new DraftMark(subject, Phrase.of("layout.placeOf", signal.name()))
                .with("id", signal.id())
                .atVersion(signal.version());
    }

    /** Empty if someone else has saved first. The form then has their changes, and says so. */
    private Optional<SignalDto> write(PlacementForm open, Values typed) {
        Values values = Placement.toSignal(typed);
        SignalDto signal = open.signal();
        try {
            return Optional.of(
                    signal == null
                            ? signals.create(
                                    context(),
                                    values.with("messageId", picture.message().id())
                                            .with(
                                                    "selectors",
                                                    picture.multiplexors().ofNewSignal()))
                            : signals.update(
                                    context(),
                                    signal.id(),
                                    signal.version(),
                                    values.differingFrom(Placement.of(signal))));
        } catch (InvalidException e) {
            throw Placement.blamingTyped(e, typed);
        } catch (StaleException e) {
            SignalDto now = signals.get(work.context(), requireNonNull(signal).id());
            open.catchUp(e, now, setting());
            status = picture.describe(now);
            open.turn().ifPresent(this::tell);
            return Optional.empty();
        }
    }

    /** A form that has been typed in stays open, whichever signal moves. */
    private void move(long signalId, Values place) {
        if (!hasTyped()) {
            show(signalId);
        }
        try {
            SignalDto moved = signals.update(
                    context(),
                    signalId,
                    picture.find(signalId).map(SignalDto::version).orElse(0),
                    place);
            if (form != null && isSelected(signalId)) {
                form.moveTo(moved.bits());
            }
            saved(moved);
        } catch (StaleException e) {
            refusal = Refusals.explain(signals.type(), e);
        } catch (RefusalException e) {
            refusal = Stream.concat(
                            Stream.of(e.summary()), e.problems().stream().map(Problem::message))
                    .toList();
        }
        picture.show(stored());
        followSelected();
    }

    private void followSelected() {
        if (form != null && selectedId != null) {
            picture.find(selectedId).ifPresent(form::follow);
            form.turn().ifPresent(this::tell);
        }
    }

    private void tell(Turning turning) {
        status = Phrase.of(
                turning.keepsAllBits() ? "layout.turned" : "layout.turnedElsewhere",
                Notation.title(turning.to().byteOrder()),
                startBits.textOf(turning.to()));
    }

    private void saved(SignalDto signal) {
        presenters.recount();
        forgetReason();
        status = Phrase.of("layout.saved", picture.describe(signal));
    }

    private PlacementForm offer(BitRange bits) {
        if (form != null && adding()) {
            form.moveTo(bits);
        } else {
            selectedId = null;
            form = PlacementForm.ofNew(forms, startBits.convention(), bits);
            picture.multiplexors().beginNewSignal();
        }
        status = Phrase.of("layout.new");
        return form;
    }

    private void show(long signalId) {
        close();
        picture.find(signalId).ifPresent(signal -> {
            selectedId = signalId;
            picture.reveal(signal);
            form = editable() ? PlacementForm.of(forms, startBits.convention(), signal) : null;
            status = picture.describe(signal);
        });
    }

    private boolean isSelected(long signalId) {
        return selectedId != null && selectedId == signalId;
    }

    private boolean hasTyped() {
        return form != null && form.fields().isTouched();
    }

    private InputSetting setting() {
        return forms.setting(InputSetting.Purpose.CREATE, work.place(), Stream.empty());
    }

    private WorkContext context() {
        return withReason(work.context());
    }

    private MessageParts stored() {
        return frames.partsOf(work.context(), requireNonNull(work.route().id()));
    }
}
