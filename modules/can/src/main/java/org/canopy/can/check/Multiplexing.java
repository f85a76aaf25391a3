package org.canopy.can.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueRange;

/** Which signals of a message exclude each other. Signals are given by their index. Selectors may form circles. */
final class Multiplexing {
    private final List<Signal> signals;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, List<Selected>> selectedBy = new HashMap<>();
    private long size;

    Multiplexing(List<Signal> signals) {
        this.signals = signals;
        for (int index = 0; index < signals.size(); index++) {
            indexes.putIfAbsent(signals.get(index).name(), index);
            for (Selector selector : signals.get(index).selectors()) {
                selectedBy
                        .computeIfAbsent(selector.multiplexor(), name -> new ArrayList<>())
                        .add(new Selected(index, selector));
                size += 1 + selector.values().size();
            }
        }
    }

    /** The count of selectors and their ranges, which bounds the work of one question. */
    long size() {
        return size;
    }

    BitSet neverPresentWith(int index) {
        BitSet excluded = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        conditionsOf(index).forEach((multiplexor, values) -> {
            for (Selected other : selectedBy.getOrDefault(multiplexor, List.of())) {
                if (!values.meet(other.selector())) {
                    open.add(other.index());
                }
            }
        });
        // Where a multiplexor is absent, so is all that it selects.
        while (!open.isEmpty()) {
            int absent = open.remove();
            String name = signals.get(absent).name();
            if (!excluded.get(absent) && Objects.equals(indexes.get(name), absent)) {
                selectedBy.getOrDefault(name, List.of()).forEach(selected -> open.add(selected.index()));
            }
            excluded.set(absent);
        }
        return excluded;
    }

    /** The values that each multiplexor above the signal must have. */
    private Map<String, Values> conditionsOf(int index) {
        Map<String, Values> conditions = new HashMap<>();
        Deque<Selector> open = new ArrayDeque<>(signals.get(index).selectors());
        while (!open.isEmpty()) {
            Selector selector = open.remove();
            Integer multiplexor = indexes.get(selector.multiplexor());
            if (conditions.putIfAbsent(selector.multiplexor(), new Values(selector)) == null && multiplexor != null) {
                open.addAll(signals.get(multiplexor).selectors());
            }
        }
        return conditions;
    }

    private record Selected(int index, Selector selector) {}

    private static final class Values {
        /** For each range's start, the highest end among the ranges that start there or earlier. */
        private final NavigableMap<BigInteger, BigInteger> reach = new TreeMap<>();

        Values(Selector selector) {
            selector.values().forEach(range -> reach.merge(range.from(), range.to(), BigInteger::max));
            BigInteger highest = null;
            for (Map.Entry<BigInteger, BigInteger> entry : reach.entrySet()) {
                highest = highest == null ? entry.getValue() : highest.max(entry.getValue());
                entry.setValue(highest);
            }
        }

        boolean meet(Selector selector) {
            for (ValueRange range : selector.values()) {
                Map.Entry<BigInteger, BigInteger> below = reach.floorEntry(range.to());
                if (below != null && below.getValue().compareTo(range.from()) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }
}
