package org.canopy.managers.exchange;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;

/** Each file keeps the limits of a bus. A sum of files must too, or its export could not be read again. */
public final class BusLimits {
    private BusLimits() {}

    static Network within(Network network) {
        IntSummaryStatistics signals = network.messages().stream()
                .mapToInt(message -> message.signals().size())
                .summaryStatistics();
        require(network.nodes().size(), network.messages().size(), signals.getSum(), signals.getMax());
        return network;
    }

    public static void require(long nodes, long messages, long signals, long signalsInAMessage) {
        if (nodes > Limits.NODES
                || messages > Limits.MESSAGES
                || signals > Limits.SIGNALS
                || signalsInAMessage > Limits.SIGNALS_IN_MESSAGE) {
            throw new InvalidException(
                    Phrase.of(
                            "import.busFull", Limits.NODES, Limits.MESSAGES, Limits.SIGNALS, Limits.SIGNALS_IN_MESSAGE),
                    List.of());
        }
    }
}
