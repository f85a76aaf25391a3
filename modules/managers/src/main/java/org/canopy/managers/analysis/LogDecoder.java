package org.canopy.managers.analysis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.frame.Sample;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.log.NetworkCodec;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.dto.analysis.LogSelection;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.jspecify.annotations.Nullable;

/** Finds the message of each frame in a log, and says what of it was chosen. */
final class LogDecoder {
    private final BusModel bus;
    private final NetworkCodec codecs;
    private final boolean j1939;
    private final boolean speaksJ1939;
    private final String channel;
    private final double fromTime;
    private final double toTime;
    private final List<SignalDto> chosen;
    private final Map<CanId, Map<Integer, SignalDto>> chosenByIndex = new HashMap<>();

    LogDecoder(BusModel bus, LogSelection selection) {
        this.bus = bus;
        j1939 = BusModel.mayBeJ1939(bus.type());
        speaksJ1939 = bus.speaksJ1939();
        codecs = new NetworkCodec(bus.network(), j1939, speaksJ1939);
        channel = selection.channel().strip();
        fromTime = microseconds(selection.fromSecond(), Double.NEGATIVE_INFINITY);
        toTime = microseconds(selection.toSecond(), Double.POSITIVE_INFINITY);
        chosen = selection.signalIds().stream()
                .map(id -> bus.snapshot().require(SignalDto.class, id))
                .toList();
        for (SignalDto signal : chosen) {
            CanId id = bus.snapshot().get(MessageDto.class, signal.messageId()).identifier();
            chosenByIndex
                    .computeIfAbsent(id, first -> new HashMap<>())
                    .put(bus.parts(id).signals().indexOf(signal), signal);
        }
    }

    BusModel bus() {
        return bus;
    }

    List<SignalDto> chosen() {
        return chosen;
    }

    boolean covers(LoggedFrame frame) {
        return frame.time() >= fromTime
                && frame.time() <= toTime
                && (channel.isEmpty() || channel.equals(frame.channel()));
    }

    Optional<MessageCodec> codecOf(LoggedFrame frame) {
        return codecs.of(frame.id());
    }

    /** Other protocols have extended ids too, and theirs can share a PGN by chance. */
    boolean isGuess(LoggedFrame frame, MessageCodec codec) {
        return frame.id().value() != codec.message().id().value() && !speaksJ1939;
    }

    /** All of them if no signal was chosen. */
    List<Sample> chosenAmong(List<Sample> samples, MessageCodec codec) {
        if (chosen.isEmpty()) {
            return samples;
        }
        Map<Integer, SignalDto> wanted = chosenByIndex.get(codec.message().id());
        return wanted == null
                ? List.of()
                : samples.stream()
                        .filter(sample -> wanted.containsKey(sample.index()))
                        .toList();
    }

    long signalIdOf(Message message, Sample sample) {
        return bus.parts(message.id()).signals().get(sample.index()).id();
    }

    Optional<J1939Id> j1939Of(LoggedFrame frame) {
        return j1939 && frame.id().extended() ? Optional.of(J1939Id.of(frame.id())) : Optional.empty();
    }

    private static double microseconds(@Nullable BigDecimal seconds, double open) {
        return seconds == null ? open : seconds.scaleByPowerOfTen(6).doubleValue();
    }
}
