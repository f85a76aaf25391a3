package org.canopy.can.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalKey;

/** Finds the pairs of a message's signals that share a bit and can be present in the same frame. */
final class Overlaps {
    /** Pairs grow with the square of the signals, so a search gives up far beyond what real networks need. */
    static final class Budget {
        private int findings = 50_000;
        private long steps = 100_000_000;

        private boolean spent() {
            return findings <= 0 || steps <= 0;
        }
    }

    private static final int STEPS_FOR_A_SELECTOR = 10;

    private final Message message;
    private final List<Signal> signals;
    private final List<SignalKey> keys;
    private final Multiplexing multiplexing;

    Overlaps(Message message) {
        this.message = message;
        signals = message.holdsUnplacedSignals() ? List.of() : message.signals();
        keys = message.signalKeys();
        multiplexing = new Multiplexing(signals);
    }

    List<Finding> all(Budget budget) {
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < signals.size() - 1; index++) {
            if (budget.spent()) {
                findings.add(Finding.of(Rule.OVERLAPS_NOT_LISTED, message.id(), List.of(), message.name()));
                break;
            }
            List<Finding> found = between(index, index + 1);
            findings.addAll(found);
            budget.findings -= found.size();
            budget.steps -= signals.size() - index + STEPS_FOR_A_SELECTOR * multiplexing.size();
        }
        return findings;
    }

    List<Finding> involving(int index) {
        return between(index, 0);
    }

    private List<Finding> between(int index, int firstOther) {
        BitSet others = new BitSet();
        for (int other = firstOther; other < signals.size(); other++) {
            if (other != index
                    && signals.get(index).bits().overlaps(signals.get(other).bits())) {
                others.set(other);
            }
        }
        if (!others.isEmpty()) {
            others.andNot(multiplexing.neverPresentWith(index));
        }
        return others.stream()
                .mapToObj(other -> finding(keys.get(Math.min(index, other)), keys.get(Math.max(index, other))))
                .toList();
    }

    private Finding finding(SignalKey first, SignalKey second) {
        return Finding.of(
                Rule.SIGNAL_OVERLAP, message.id(), List.of(first, second), first.name(), second.name(), message.name());
    }
}
