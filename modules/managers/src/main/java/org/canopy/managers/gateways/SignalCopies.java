package org.canopy.managers.gateways;

import java.util.Set;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.Signal;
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
        SignalDto copy = startingLike(
                changes,
                source,
                changes.draft(
                        SIGNALS,
                        SIGNALS.valuesOf(source)
                                .only(name -> !LEFT_BEHIND.contains(name))
                                .with("busId", into.busId())
                                .with("messageId", into.id())
                                .with(own)));
        changes.put(copy);
        return copy;
    }

    /** The target with the start value of its source, which it is scaled like. One that the source's own bits cannot hold stays behind. */
    static SignalDto startingLike(ChangeSet changes, SignalDto source, SignalDto target) {
        Signal signal = source.toSignal();
        boolean fits =
                StartValue.rawOf(signal).filter(new SignalCodec(signal)::holds).isPresent();
        return new DerivedInput<>(changes, SIGNALS, null, Values.of("startValue", fits ? source.startValue() : null))
                .applyTo(target);
    }
}
