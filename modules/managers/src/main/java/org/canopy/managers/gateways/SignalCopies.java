package org.canopy.managers.gateways;

import java.util.Set;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.derived.DerivedInput;

/** Makes the signals that a gateway sends, after the ones that it receives. */
final class SignalCopies {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    /** Types, nodes and attributes are those of one bus. */
    private static final Set<String> LEFT_BEHIND =
            Set.of("id", "version", "signalTypeId", "receiverIds", "groups", "attributes", "position");

    private SignalCopies() {}

    /** Puts a copy into the message, with these values in place of the original's. */
    static SignalDto add(ChangeSet changes, SignalDto source, MessageDto into, Values own) {
        SignalDto copy = changes.draft(
                SIGNALS,
                SIGNALS.valuesOf(source)
                        .only(name -> !LEFT_BEHIND.contains(name))
                        .with("busId", into.busId())
                        .with("messageId", into.id())
                        .with(own));
        if (source.startValue() != null) {
            copy = new DerivedInput<>(changes, SIGNALS, null, Values.of("startValue", source.startValue()))
                    .applyTo(copy);
        }
        changes.put(copy);
        return copy;
    }
}
