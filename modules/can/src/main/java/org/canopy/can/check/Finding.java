package org.canopy.can.check;

import java.util.List;
import org.canopy.can.network.CanId;
import org.canopy.can.network.SignalKey;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A defect of a network.
 *
 * @param signals those concerned, in their message's order; empty for a defect of the message itself
 */
public record Finding(Rule rule, Phrase message, @Nullable CanId messageId, List<SignalKey> signals) {
    public Finding {
        signals = List.copyOf(signals);
    }

    static Finding of(Rule rule, CanId messageId, List<SignalKey> signals, Object... arguments) {
        return new Finding(rule, rule.say(arguments), messageId, signals);
    }
}
