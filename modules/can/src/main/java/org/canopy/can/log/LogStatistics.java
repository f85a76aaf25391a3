package org.canopy.can.log;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.frame.Sample;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.jspecify.annotations.Nullable;

/** What a log's frames add up to. Its size depends on the network, and not on the log. */
public final class LogStatistics {
    /** The values that one signal has had. */
    public static final class Spread {
        private long count;
        private Sample lowest;
        private Sample highest;
        private Sample last;

        private Spread(Sample first) {
            lowest = first;
            highest = first;
            last = first;
        }

        public long count() {
            return count;
        }

        public Sample minimum() {
            return last.signal().factor().signum() < 0 ? highest : lowest;
        }

        public Sample maximum() {
            return last.signal().factor().signum() < 0 ? lowest : highest;
        }

        public Sample last() {
            return last;
        }

        private void add(Sample sample) {
            count++;
            last = sample;
            if (!sample.isOrdinary()) {
                return;
            }
            if (!lowest.isOrdinary() || sample.isBelow(lowest)) {
                lowest = sample;
            }
            if (!highest.isOrdinary() || highest.isBelow(sample)) {
                highest = sample;
            }
        }
    }

    public enum Cause {
        UNKNOWN_ID,
        WRONG_LENGTH,
        BY_PGN,
        /** The frame is an extended one, and its message is not marked so. */
        UNFLAGGED
    }

    /** Frames of one id and length. The message is null if the id is unknown. */
    public record Mismatch(
            Cause cause, CanId id, int length, @Nullable Message message, long frames, int firstLine) {}

    private record Kind(Cause cause, CanId id, int length) {}

    private final Map<MessageCodec, @Nullable Spread[]> spreads = new LinkedHashMap<>();
    private final Map<Kind, Mismatch> mismatches = new LinkedHashMap<>();
    private long frames;
    private long unknown;
    private long wrongLength;

    public void addUnknown(LoggedFrame frame) {
        frames++;
        unknown++;
        note(Cause.UNKNOWN_ID, frame, null);
    }

    public void add(LoggedFrame frame, MessageCodec codec, List<Sample> samples) {
        frames++;
        if (frame.id().extended() && !codec.message().id().extended()) {
            note(Cause.UNFLAGGED, frame, codec.message());
        }
        if (!codec.message().travelsIn(frame.data().length)) {
            wrongLength++;
            note(Cause.WRONG_LENGTH, frame, codec.message());
        }
        @Nullable
        Spread[] ofMessage = spreads.computeIfAbsent(
                codec, first -> new Spread[first.message().signals().size()]);
        for (Sample sample : samples) {
            Spread spread = ofMessage[sample.index()];
            if (spread == null) {
                spread = new Spread(sample);
                ofMessage[sample.index()] = spread;
            }
            spread.add(sample);
        }
    }

    /** Lists a frame that only its PGN has led to this message. It is added like any other as well. */
    public void noteMatchByPgn(LoggedFrame frame, Message message) {
        note(Cause.BY_PGN, frame, message);
    }

    public long frames() {
        return frames;
    }

    public long unknown() {
        return unknown;
    }

    public long wrongLength() {
        return wrongLength;
    }

    /** The first ten thousand kinds. */
    public List<Mismatch> mismatches() {
        return List.copyOf(mismatches.values());
    }

    public void forEachSignal(BiConsumer<Message, Spread> action) {
        spreads.forEach((codec, ofMessage) -> Arrays.stream(ofMessage)
                .filter(Objects::nonNull)
                .forEach(spread -> action.accept(codec.message(), spread)));
    }

    private void note(Cause cause, LoggedFrame frame, @Nullable Message message) {
        Kind kind = new Kind(cause, frame.id(), frame.data().length);
        Mismatch known = mismatches.get(kind);
        if (known != null || mismatches.size() < NetworkCodec.MOST_IDS) {
            mismatches.put(
                    kind,
                    new Mismatch(
                            cause,
                            kind.id(),
                            kind.length(),
                            message,
                            known == null ? 1 : known.frames() + 1,
                            known == null ? frame.line() : known.firstLine()));
        }
    }
}
