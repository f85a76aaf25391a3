package org.canopy.web.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.canopy.can.frame.BitGrid;
import org.canopy.dto.network.SignalDto;
import org.jspecify.annotations.Nullable;

/** A {@link BitGrid} as the tag {@code c:bitGrid} draws it. */
public record GridView(List<ByteRow> rows) implements Serializable {
    private static final int COLOURS = 8;

    public record ByteRow(int index, boolean outside, int lanes, List<Bit> bits, List<Piece> pieces)
            implements Serializable {}

    /** The text is its number, or in a frame its value. */
    public record Bit(int number, String text) implements Serializable {}

    /** A part of a signal. */
    public record Piece(
            SignalDto signal, Caption caption, String style, int column, int width, int lane, boolean msb, boolean lsb)
            implements Serializable {}

    /** What a piece says, and what it says when pointed at. */
    public record Caption(String text, String about) implements Serializable {}

    /** The data are null for a layout alone. */
    public static GridView of(
            BitGrid grid, List<SignalDto> signals, byte @Nullable [] data, Function<SignalDto, Caption> captions) {
        return new GridView(grid.rows().stream()
                .map(row -> new ByteRow(
                        row.index(),
                        row.outside(),
                        row.lanes(),
                        IntStream.range(0, 8)
                                .mapToObj(column -> bit(8 * row.index() + 7 - column, data))
                                .toList(),
                        row.pieces().stream()
                                .map(piece -> piece(piece, signals.get(piece.signal()), captions))
                                .toList()))
                .toList());
    }

    public static String colourOf(int signalIndex) {
        return "colour-" + signalIndex % COLOURS;
    }

    private static Bit bit(int number, byte @Nullable [] data) {
        return new Bit(
                number,
                data == null
                        ? Integer.toString(number)
                        : number / 8 < data.length ? Integer.toString((data[number / 8] >> (number % 8)) & 1) : "–");
    }

    private static Piece piece(BitGrid.Piece piece, SignalDto signal, Function<SignalDto, Caption> captions) {
        return new Piece(
                signal,
                captions.apply(signal),
                colourOf(piece.signal()) + (piece.overlaps() ? " overlaps" : ""),
                7 - piece.high(),
                piece.width(),
                piece.lane(),
                piece.msb(),
                piece.lsb());
    }
}
