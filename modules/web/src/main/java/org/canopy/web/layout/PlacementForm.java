package org.canopy.web.layout;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.form.Input;
import org.canopy.web.form.InputSetting;
import org.canopy.web.frame.Address;
import org.jspecify.annotations.Nullable;

/** The short form beside the picture, for one signal or a new one. */
public final class PlacementForm implements Serializable {

    private final StartBitConvention convention;
    private final FieldSet fields;

    /** As the form knows it, which may be older than the picture. Null for a new one. */
    private @Nullable SignalDto signal;

    /** The bits that were dragged or stored, and what the form has last made of them. */
    private BitRange placed;

    private BitRange shown;

    private PlacementForm(Forms forms, StartBitConvention convention, @Nullable SignalDto signal, BitRange bits) {
        this.convention = convention;
        this.signal = signal;
        placed = bits;
        shown = bits;
        fields = forms.fieldSet(
                RecordType.of(Placement.class),
                Placement.fieldsIn(convention),
                Placement.of(bits).with("name", signal == null ? "" : signal.name()));
    }

    static PlacementForm of(Forms forms, StartBitConvention convention, SignalDto signal) {
        return new PlacementForm(forms, convention, signal, signal.bits());
    }

    static PlacementForm ofNew(Forms forms, StartBitConvention convention, BitRange bits) {
        return new PlacementForm(forms, convention, null, bits);
    }

    public FieldSet fields() {
        return fields;
    }

    @Nullable
    SignalDto signal() {
        return signal;
    }

    BitRange placed() {
        return placed;
    }

    ByteOrder order() {
        return shown.byteOrder();
    }

    Input startInput() {
        return fields.input(Placement.startField(convention)).orElseThrow();
    }

    /** Takes the bits that a drag has given. Another byte order that was chosen for a stored signal stays. */
    void moveTo(BitRange bits) {
        boolean keepsOrder =
                signal != null && fields.input("byteOrder").orElseThrow().isTouched();
        fields.overwrite(Placement.of(bits).only(field -> !keepsOrder || !field.equals("byteOrder")));
        placed = bits;
        shown = bits;
    }

    /** After another byte order was chosen, lets the start bit follow. One that the user has typed stays, and nothing is returned. */
    Optional<Turning> turn() {
        Values typed = fields.readable();
        if (!(typed.get("byteOrder") instanceof ByteOrder order) || order == shown.byteOrder()) {
            return Optional.empty();
        }
        String field = Placement.startField(convention);
        int earlier = shown.startIn(convention);
        // A restored draft has the start bit that was turned already.
        Optional<Turning> turning = turningTo(order, typed)
                .filter(found -> typed.get(field) instanceof Integer start
                        && (start == earlier || start == found.to().startIn(convention)));
        shown = turning.map(Turning::to).orElse(BitRange.starting(earlier, shown.length(), order, convention));
        turning.ifPresent(found -> fields.enter(field, shown.startIn(convention)));
        return turning;
    }

    /** The draft's start bit stays, unless its byte order was chosen and the start bit had not yet followed. */
    Optional<Turning> retype(Draft draft) {
        fields.retype(draft);
        String field = Placement.startField(convention);
        Object start = fields.readable().get(field);
        Optional<Turning> turning = turn();
        boolean settled =
                draft.text(field).isPresent() || draft.base().text("turnedTo").equals(order().name());
        if (turning.isPresent() && settled) {
            fields.enter(field, start);
            return turning.filter(found -> Objects.equals(start, found.to().startIn(convention)));
        }
        return turning;
    }

    /** Notes what the form's inputs do not say. */
    DraftMark stateIn(DraftMark mark) {
        return mark.with("turnedTo", order()).inConflictSince(fields.versionBeforeConflict());
    }

    /** Notes the bits of a new signal. */
    DraftMark notedIn(DraftMark mark) {
        return stateIn(mark)
                .with("start", placed.start())
                .with("length", placed.length())
                .with("order", placed.byteOrder());
    }

    static BitRange bitsIn(Draft draft) {
        Address base = draft.base();
        return new BitRange(
                base.number("start").orElseThrow().intValue(),
                base.number("length").orElseThrow().intValue(),
                ByteOrder.valueOf(base.text("order")));
    }

    /** Goes on from a newer state of its signal, unless that would hide a conflict from the next save. */
    void follow(SignalDto now) {
        if (signal != null && fields.follow(Placement.of(signal), Placement.of(now))) {
            continueFrom(now);
        }
    }

    /** A start bit that only followed the byte order is not the user's own. It is turned anew from the other person's bits. */
    void catchUp(StaleException refused, SignalDto now, InputSetting setting) {
        String field = Placement.startField(convention);
        if (Objects.equals(fields.readable().get(field), shown.startIn(convention))) {
            fields.enter(field, placed.startIn(convention));
            shown = placed;
        }
        fields.catchUp(
                RecordType.of(SignalDto.class), refused, versioned(requireNonNull(signal)), Placement.of(now), setting);
        continueFrom(now);
    }

    void recallClashes(SignalDto before, InputSetting setting) {
        fields.recallClashes(versioned(before), Placement.of(requireNonNull(signal)), setting);
    }

    private static Values versioned(SignalDto signal) {
        return Placement.of(signal).with("version", signal.version());
    }

    private Optional<Turning> turningTo(ByteOrder order, Values typed) {
        if (!(typed.get("length") instanceof Integer length) || length < 1 || length > Limits.SIGNAL_BITS) {
            return Optional.empty();
        }
        return Optional.of(Turning.of(
                BitRange.starting(placed.startIn(convention), length, placed.byteOrder(), convention), order));
    }

    private void continueFrom(SignalDto now) {
        signal = now;
        if (!placed.equals(now.bits())) {
            placed = now.bits();
            ByteOrder order =
                    fields.readable().get("byteOrder") instanceof ByteOrder typed ? typed : placed.byteOrder();
            shown = startInput().isTouched()
                    ? BitRange.starting(placed.startIn(convention), placed.length(), order, convention)
                    : placed;
        }
    }
}
