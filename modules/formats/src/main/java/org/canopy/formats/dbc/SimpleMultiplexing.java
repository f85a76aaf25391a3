package org.canopy.formats.dbc;

import java.math.BigInteger;
import java.util.List;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueRange;

/**
 * What the mark {@code m3} can say on its own: one value of the message's main multiplexor.
 *
 * @param main that multiplexor's name; empty if there is none
 */
record SimpleMultiplexing(String main) {
    static SimpleMultiplexing of(Message message) {
        return new SimpleMultiplexing(message.signals().stream()
                .filter(signal -> signal.multiplexor() && signal.selectors().isEmpty())
                .findFirst()
                .map(Signal::name)
                .orElse(""));
    }

    boolean covers(Signal signal) {
        if (signal.selectors().size() != 1) {
            return signal.selectors().isEmpty();
        }
        Selector selector = signal.selectors().get(0);
        List<ValueRange> values = selector.values();
        return selector.multiplexor().equals(main)
                && values.size() == 1
                && values.get(0).from().equals(values.get(0).to());
    }

    static String markOf(Signal signal) {
        String selected = signal.selectors().isEmpty()
                ? ""
                : "m"
                        + signal.selectors().get(0).values().stream()
                                .findFirst()
                                .map(ValueRange::from)
                                .orElse(BigInteger.ZERO);
        return signal.multiplexor() ? selected + "M" : selected;
    }
}
