package org.canopy.can.frame;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueRange;
import org.jspecify.annotations.Nullable;

/** Says which signals a frame holds, from the values of its multiplexors. Signals are given by their index. */
public final class Presence {
    private record Condition(int multiplexor, List<ValueRange> values) {
        boolean isMetBy(BigInteger value) {
            for (ValueRange range : values) {
                if (range.from().compareTo(value) <= 0 && value.compareTo(range.to()) <= 0) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Is told of each signal that is present, a multiplexor before those that it selects. */
    public interface Visitor {
        /** Answers the signal's raw value, or null if it has none. */
        @Nullable
        Number visit(int index);
    }

    private final List<List<Condition>> conditions;
    private final int[] order;

    /** A selector whose multiplexor is missing does not count, and signals that select each other are never present. */
    public Presence(Message message) {
        Map<String, Integer> indexes = new HashMap<>();
        List<Signal> signals = message.signals();
        IntStream.range(0, signals.size())
                .forEach(index -> indexes.putIfAbsent(signals.get(index).name(), index));
        conditions = signals.stream()
                .map(signal -> signal.selectors().stream()
                        .filter(selector -> indexes.containsKey(selector.multiplexor())
                                && !selector.multiplexor().equals(signal.name()))
                        .map(selector ->
                                new Condition(requireNonNull(indexes.get(selector.multiplexor())), selector.values()))
                        .toList())
                .toList();
        order = multiplexorsFirst();
    }

    public void walk(Visitor visitor) {
        @Nullable Number[] values = new Number[conditions.size()];
        for (int index : order) {
            if (isPresent(index, values)) {
                values[index] = visitor.visit(index);
            }
        }
    }

    /** The values of a multiplexor at which another signal appears, in rising order; empty for any other signal. */
    public SortedSet<BigInteger> valuesOf(int multiplexor) {
        return conditions.stream()
                .flatMap(List::stream)
                .filter(condition -> condition.multiplexor() == multiplexor)
                .flatMap(condition -> condition.values().stream())
                .map(ValueRange::from)
                .collect(toCollection(TreeSet::new));
    }

    public Set<Integer> multiplexors() {
        return conditions.stream()
                .flatMap(List::stream)
                .map(Condition::multiplexor)
                .collect(toCollection(TreeSet::new));
    }

    /** Values of the multiplexors that make this signal present. */
    public Map<Integer, BigInteger> valuesSelecting(int index) {
        Map<Integer, BigInteger> values = new TreeMap<>();
        Deque<Condition> open = new ArrayDeque<>(conditions.get(index));
        while (!open.isEmpty()) {
            Condition next = open.remove();
            if (!next.values().isEmpty()
                    && values.putIfAbsent(
                                    next.multiplexor(), next.values().get(0).from())
                            == null) {
                open.addAll(conditions.get(next.multiplexor()));
            }
        }
        return values;
    }

    private boolean isPresent(int index, @Nullable Number[] values) {
        for (Condition condition : conditions.get(index)) {
            Number value = values[condition.multiplexor()];
            if (value == null || !condition.isMetBy(SignalCodec.whole(value))) {
                return false;
            }
        }
        return true;
    }

    private int[] multiplexorsFirst() {
        int[] waitingFor = conditions.stream().mapToInt(List::size).toArray();
        Map<Integer, List<Integer>> selected = new HashMap<>();
        List<Integer> sorted = new ArrayList<>();
        for (int index = 0; index < waitingFor.length; index++) {
            for (Condition condition : conditions.get(index)) {
                selected.computeIfAbsent(condition.multiplexor(), first -> new ArrayList<>())
                        .add(index);
            }
            if (waitingFor[index] == 0) {
                sorted.add(index);
            }
        }
        for (int next = 0; next < sorted.size(); next++) {
            for (int index : selected.getOrDefault(sorted.get(next), List.of())) {
                if (--waitingFor[index] == 0) {
                    sorted.add(index);
                }
            }
        }
        return sorted.stream().mapToInt(Integer::intValue).toArray();
    }
}
