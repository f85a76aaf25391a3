package org.canopy.web.layout;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Notation;

/** A message as the layout editor has last read it, drawn for the chosen multiplexor values. */
public final class Picture implements Serializable {

    private final StartBits startBits;
    private final Locale locale;
    private final Multiplexors multiplexors = new Multiplexors();
    private MessageParts parts;
    private GridView grid;

    Picture(MessageParts parts, StartBits startBits, Locale locale) {
        this.parts = parts;
        this.startBits = startBits;
        this.locale = locale;
        draw();
    }

    public GridView grid() {
        return grid;
    }

    public Multiplexors multiplexors() {
        return multiplexors;
    }

    /** The pseudo-message of unplaced signals is no frame. */
    public boolean drawn() {
        return !message().name().equals(Message.UNPLACED_SIGNALS);
    }

    public boolean cutShort() {
        return message().length() > BitGrid.MOST_BYTES;
    }

    MessageDto message() {
        return parts.message();
    }

    Optional<SignalDto> find(long signalId) {
        return parts.signals().stream()
                .filter(signal -> signal.id() == signalId)
                .findFirst();
    }

    ByteOrder orderOfFirst() {
        return parts.signals().stream().findFirst().map(SignalDto::byteOrder).orElse(ByteOrder.INTEL);
    }

    /** A free byte, else a free bit, else the first. */
    BitRange roomFor(ByteOrder order) {
        Message visible = multiplexors.visiblePartOf(parts.toMessage());
        return Stream.of(8, 1)
                .flatMap(length -> FreeBits.first(visible, length, order).stream())
                .findFirst()
                .orElseGet(() -> new BitRange(0, 1, order));
    }

    void show(MessageParts read) {
        parts = read;
        draw();
    }

    void reveal(SignalDto signal) {
        multiplexors.reveal(parts.toMessage(), parts.signals().indexOf(signal));
        draw();
    }

    void draw() {
        grid = GridView.of(
                multiplexors.gridOf(parts.toMessage()),
                parts.signals(),
                null,
                signal -> new GridView.Caption(signal.name(), describe(signal).in(locale)));
    }

    Phrase describe(SignalDto signal) {
        return Phrase.of(
                "layout.signal",
                signal.name(),
                startBits.textOf(signal.bits()),
                signal.length(),
                Notation.title(signal.byteOrder()));
    }
}
