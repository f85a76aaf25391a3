package org.canopy.can.frame;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;

/**
 * A picture of a message: a row for each byte, and in it the pieces of the signals that are present together.
 *
 * @param switches the multiplexors that are present, with the values that the picture is for
 * @param signals the indexes of those that are present
 */
public record BitGrid(List<Row> rows, List<Switch> switches, List<Integer> signals) implements Serializable {
    /** Only J1939's transport protocol carries more, and nobody reads that as a grid. */
    public static final int MOST_BYTES = 64;

    /** A row that is outside lies past the message's length. */
    public record Row(int index, boolean outside, List<Piece> pieces) implements Serializable {
        /** How many pieces lie on top of each other. */
        public int lanes() {
            return 1 + pieces.stream().mapToInt(Piece::lane).max().orElse(0);
        }
    }

    /** A signal's bits in one byte, from 7 down to 0, and whether its most or least significant one is among them. */
    public record Piece(int signal, int high, int low, int lane, boolean msb, boolean lsb, boolean overlaps)
            implements Serializable {
        public int width() {
            return high - low + 1;
        }
    }

    /** The values are those that select a signal or have a label. */
    public record Switch(int signal, BigInteger value, List<BigInteger> values) implements Serializable {}

    /** A multiplexor that has no value among the chosen gets the lowest that selects a signal. */
    public static BitGrid of(Message message, Map<Integer, BigInteger> chosen) {
        return of(message, new Presence(message), chosen);
    }

    /** The picture for the multiplexor values in a frame. */
    public static BitGrid of(Message message, byte[] data) {
        return of(
                message,
                new MessageCodec(message)
                        .decode(data).stream()
                                .collect(toMap(Sample::index, sample -> SignalCodec.whole(sample.raw()))));
    }

    /** As few pictures as show every signal that can be present. */
    public static List<BitGrid> allOf(Message message) {
        Presence presence = new Presence(message);
        List<BitGrid> grids = new ArrayList<>(List.of(of(message, presence, Map.of())));
        Set<Integer> shown = new HashSet<>(grids.get(0).signals());
        for (int index = 0; index < message.signals().size(); index++) {
            if (!shown.contains(index)) {
                BitGrid grid = of(message, presence, presence.valuesSelecting(index));
                if (shown.addAll(grid.signals())) {
                    grids.add(grid);
                }
            }
        }
        return grids;
    }

    private static BitGrid of(Message message, Presence presence, Map<Integer, BigInteger> chosen) {
        Set<Integer> multiplexors = presence.multiplexors();
        List<Switch> switches = new ArrayList<>();
        SortedMap<Integer, BitRange> present = new TreeMap<>();
        presence.walk(index -> {
            Signal signal = message.signals().get(index);
            present.put(index, signal.bits());
            SortedSet<BigInteger> values = multiplexors.contains(index) ? presence.valuesOf(index) : new TreeSet<>();
            SortedSet<BigInteger> labelled =
                    signal.multiplexor() || !values.isEmpty() ? labelledValuesOf(signal) : new TreeSet<>();
            if (values.isEmpty() && labelled.isEmpty()) {
                return null;
            }
            BigInteger value = chosen.getOrDefault(index, (values.isEmpty() ? labelled : values).first());
            values.addAll(labelled);
            values.add(value);
            switches.add(new Switch(index, value, List.copyOf(values)));
            return value;
        });
        int needed =
                present.values().stream().mapToInt(bits -> bits.lastByte() + 1).reduce(message.length(), Math::max);
        return new BitGrid(
                IntStream.range(0, Math.min(needed, MOST_BYTES))
                        .mapToObj(index -> new Row(index, index >= message.length(), piecesIn(index, present)))
                        .toList(),
                switches,
                List.copyOf(present.keySet()));
    }

    private static SortedSet<BigInteger> labelledValuesOf(Signal multiplexor) {
        SignalCodec codec = new SignalCodec(multiplexor);
        return multiplexor.valueLabels().stream()
                .map(ValueLabel::value)
                .filter(value -> value.signum() >= 0 && codec.holds(value))
                .map(BigDecimal::toBigInteger)
                .collect(toCollection(TreeSet::new));
    }

    private static List<Piece> piecesIn(int row, Map<Integer, BitRange> signals) {
        Map<Integer, Integer> masks = new LinkedHashMap<>();
        signals.forEach((index, bits) -> {
            if (bits.length() > 0 && bits.firstByte() <= row && row <= bits.lastByte()) {
                masks.put(index, bits.mask(row));
            }
        });
        int taken = 0;
        int shared = 0;
        for (int mask : masks.values()) {
            shared |= taken & mask;
            taken |= mask;
        }
        int[] lanes = new int[masks.size()];
        List<Piece> pieces = new ArrayList<>();
        for (Map.Entry<Integer, Integer> signal : masks.entrySet()) {
            int mask = signal.getValue();
            int lane = 0;
            while ((lanes[lane] & mask) != 0) {
                lane++;
            }
            lanes[lane] |= mask;
            BitRange bits = requireNonNull(signals.get(signal.getKey()));
            pieces.add(new Piece(
                    signal.getKey(),
                    31 - Integer.numberOfLeadingZeros(mask),
                    Integer.numberOfTrailingZeros(mask),
                    lane,
                    bits.bit(bits.length() - 1) / 8 == row,
                    bits.bit(0) / 8 == row,
                    (mask & shared) != 0));
        }
        pieces.sort(Comparator.comparingInt(piece -> -piece.high()));
        return pieces;
    }
}
