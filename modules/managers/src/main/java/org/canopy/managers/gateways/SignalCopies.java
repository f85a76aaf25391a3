package org.canopy.managers.gateways;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.Signal;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.derived.DerivedInput;
import org.jspecify.annotations.Nullable;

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
                                .with(own)),
                null);
        changes.put(copy);
        return copy;
    }

    /**
     * A target that is scaled like its source, with the source's start value.
     *
     * @param own the physical value that it keeps if the source has none. One that its bits cannot hold is dropped
     */
    static SignalDto startingLike(ChangeSet changes, SignalDto source, SignalDto target, @Nullable BigDecimal own) {
        Signal signal = source.toSignal();
        SignalCodec codec = new SignalCodec(signal);
        Optional<BigDecimal> start = StartValue.rawOf(signal)
                .or(() -> StartValue.rawOf(
                                signal,
                                changes.get(BusDto.class, source.busId()).definitions())
                        .filter(usual -> usual.signum() != 0))
                .filter(codec::holds)
                .map(codec::scaled)
                .or(() -> Optional.ofNullable(own)
                        .filter(physical -> codec.rawFor(physical).isPresent()));
        return new DerivedInput<>(changes, SIGNALS, null, Values.of("startValue", start.orElse(null))).applyTo(target);
    }
}
