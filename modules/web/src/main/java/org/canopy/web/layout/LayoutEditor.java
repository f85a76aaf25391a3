package org.canopy.web.layout;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Message;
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
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.managers.network.SignalManager;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.canopy.web.locks.Locks;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;

/** The grid on a message's page. layout.js turns mouse and keys into the commands here, and the signals' manager saves. */
@Named
@ViewScoped
public class LayoutEditor extends AsksForReason {
    private MessageParts parts;
    private final Multiplexors multiplexors = new Multiplexors();
    private GridView grid;

    /** As the form knows it, which may be older than the grid. */
    private @Nullable SignalDto selected;

    private @Nullable FieldSet form;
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
        parts = frames.partsOf(work.context(), requireNonNull(work.route().id()));
        draw();
        work.address().number("signal").ifPresent(this::show);
    }

    public GridView grid() {
        return grid;
    }

    public Multiplexors multiplexors() {
        return multiplexors;
    }

    /** The pseudo-message of unplaced signals is no frame. */
    public boolean drawn() {
        return !parts.message().name().equals(Message.UNPLACED_SIGNALS);
    }

    public boolean cutShort() {
        return parts.message().length() > BitGrid.MOST_BYTES;
    }

    public boolean editable() {
        return work.actor().may(Right.EDIT_NETWORK, work.place())
                && locks.allowButtonFor(signals.type(), null, work.place());
    }

    /** A new signal follows its neighbours. */
    public ByteOrder usualOrder() {
        return parts.signals().stream().findFirst().map(SignalDto::byteOrder).orElse(ByteOrder.INTEL);
    }

    public @Nullable SignalDto selected() {
        return selected;
    }

    public @Nullable FieldSet form() {
        return form;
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
        return form != null && selected == null;
    }

    public void redraw() {
        if (!adding() && !hasTyped()) {
            close();
        }
        draw();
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
        Message visible = multiplexors.visiblePartOf(parts.toMessage());
        offer(Stream.of(8, 1)
                .flatMap(length -> FreeBits.first(visible, length, usualOrder()).stream())
                .findFirst()
                .orElseGet(() -> new BitRange(0, 1, usualOrder())));
    }

    public void save() {
        refusal = List.of();
        if (form != null) {
            Optional<SignalDto> written = form.submit(this::write);
            read();
            written.ifPresent(signal -> {
                show(signal.id());
                saved(signal);
            });
        }
    }

    public void close() {
        selected = null;
        form = null;
        refusal = List.of();
        status = Phrase.of("layout.nothingSelected");
    }

    private SignalDto write(Values typed) {
        Values values = Placement.toSignal(typed);
        try {
            return selected == null
                    ? signals.create(
                            context(),
                            values.with("messageId", parts.message().id())
                                    .with("selectors", multiplexors.ofNewSignal()))
                    : signals.update(
                            context(), selected.id(), selected.version(), values.differingFrom(Placement.of(selected)));
        } catch (InvalidException e) {
            throw Placement.blamingTyped(e, typed);
        } catch (StaleException e) {
            read();
            catchUp();
            status = Phrase.of("form.staleAdvice");
            throw e;
        }
    }

    /** A form that has been typed in stays open, whichever signal moves. */
    private void move(long signalId, Values place) {
        if (!hasTyped()) {
            show(signalId);
        }
        try {
            SignalDto moved = signals.update(
                    context(), signalId, find(signalId).map(SignalDto::version).orElse(0), place);
            read();
            if (form != null && isSelected(signalId)) {
                form.overwrite(Placement.of(moved.bits()).only(field -> !field.equals("byteOrder")));
            }
            saved(moved);
        } catch (RefusalException e) {
            refusal = Stream.concat(
                            Stream.of(e.summary()), e.problems().stream().map(Problem::message))
                    .toList();
            read();
        }
        if (isSelected(signalId)) {
            catchUp();
        }
    }

    /** Bases the form on the signal as it was last read. What the user has typed stays. */
    private void catchUp() {
        if (selected != null) {
            selected = find(selected.id()).orElse(selected);
            if (form != null) {
                form.follow(Placement.of(selected));
            }
        }
    }

    private void saved(SignalDto signal) {
        presenters.recount();
        status = Phrase.of("layout.saved", describe(signal));
    }

    private void offer(BitRange bits) {
        if (form != null && selected == null) {
            form.overwrite(Placement.of(bits));
        } else {
            selected = null;
            form = formFor(Placement.of(bits).with("name", ""));
            multiplexors.beginNewSignal();
        }
        status = Phrase.of("layout.new");
    }

    private void show(long signalId) {
        close();
        find(signalId).ifPresent(signal -> {
            selected = signal;
            multiplexors.reveal(parts.toMessage(), parts.signals().indexOf(signal));
            draw();
            form = editable() ? formFor(Placement.of(signal)) : null;
            status = describe(signal);
        });
    }

    private Optional<SignalDto> find(long signalId) {
        return parts.signals().stream()
                .filter(signal -> signal.id() == signalId)
                .findFirst();
    }

    private boolean isSelected(long signalId) {
        return selected != null && selected.id() == signalId;
    }

    private boolean hasTyped() {
        return form != null && form.isTouched();
    }

    private WorkContext context() {
        return withReason(work.context());
    }

    private FieldSet formFor(Values values) {
        return forms.fieldSet(RecordType.of(Placement.class), Placement.fieldsIn(startBits.convention()), values);
    }

    private void read() {
        parts = frames.partsOf(work.context(), requireNonNull(work.route().id()));
        draw();
    }

    private void draw() {
        Locale locale = work.context().locale();
        grid = GridView.of(
                multiplexors.gridOf(parts.toMessage()),
                parts.signals(),
                null,
                signal -> new GridView.Caption(signal.name(), describe(signal).in(locale)));
    }

    private Phrase describe(SignalDto signal) {
        return Phrase.of(
                "layout.signal",
                signal.name(),
                startBits.textOf(signal.bits()),
                signal.length(),
                Notation.title(signal.byteOrder()));
    }
}
