package org.canopy.can.timing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A bus in its worst case. A message that is not analysed adds no load. It blocks those of higher priority like any
 * other, and goes once before each of lower priority.
 *
 * @param lines in the order of arbitration
 */
public record Timing(BitRates rates, List<Line> lines) {
    /**
     * One message.
     *
     * @param load the share of the bus's time that it takes
     */
    public record Line(
            Message message,
            BigDecimal transmissionMs,
            double load,
            @Nullable BigDecimal responseMs,
            @Nullable BigDecimal deadlineMs,
            Verdict verdict) {}

    /** A message that has no deadline among these has its period. */
    public static Timing of(Network network, BitRates rates, Map<CanId, BigDecimal> deadlinesMs) {
        return of(network, rates, deadlinesMs, J1939.isStatedBy(network.definitions()));
    }

    /** For a network whose protocol is known from elsewhere. */
    public static Timing of(Network network, BitRates rates, Map<CanId, BigDecimal> deadlinesMs, boolean j1939) {
        List<Message> messages = network.messages().stream()
                .filter(message -> !message.holdsUnplacedSignals())
                .sorted(Comparator.comparingLong(message -> rank(message.id())))
                .toList();
        long[] transmissions = messages.stream()
                .mapToLong(message -> bitsOf(message, network.definitions()).picosecondsAt(rates))
                .toArray();
        long[] blocking = blocking(messages, transmissions, j1939);
        ResponseTimes analysis = new ResponseTimes(Picoseconds.ofBits(1, rates.nominal()));
        List<Line> lines = new ArrayList<>();
        for (int index = 0; index < messages.size(); index++) {
            Message message = messages.get(index);
            boolean transported = j1939 && J1939.isTransported(message);
            long transmission = transmissions[index] * (transported ? J1939.framesOf(message) : 1);
            BigDecimal transmissionMs = Picoseconds.inMilliseconds(transmission);
            if (!addsLoad(message, j1939)) {
                lines.add(new Line(
                        message,
                        transmissionMs,
                        0,
                        null,
                        deadlinesMs.get(message.id()),
                        message.length() > capacity(message) && !transported ? Verdict.TOO_LONG : Verdict.NO_PERIOD));
                continue;
            }
            BigDecimal periodMs = requireNonNull(message.cycleTimeMs());
            BigDecimal deadlineMs = deadlinesMs.getOrDefault(message.id(), periodMs);
            long period = Picoseconds.of(periodMs);
            OptionalLong response = analysis.next(transmission, period, blocking[index]);
            if (transported && response.isPresent()) {
                lines.add(new Line(
                        message,
                        transmissionMs,
                        (double) transmission / period,
                        null,
                        deadlineMs,
                        Verdict.TRANSPORTED));
                continue;
            }
            lines.add(new Line(
                    message,
                    transmissionMs,
                    (double) transmission / period,
                    response.isEmpty() ? null : Picoseconds.inMilliseconds(response.getAsLong()),
                    deadlineMs,
                    response.isEmpty()
                            ? Verdict.UNBOUNDED
                            : response.getAsLong() <= Picoseconds.of(deadlineMs) ? Verdict.MET : Verdict.MISSED));
        }
        return new Timing(rates, lines);
    }

    /** The share of the time for which the bus is busy; above 1 if it is overloaded. */
    public double load() {
        return lines.stream().mapToDouble(Line::load).sum();
    }

    public boolean overloaded() {
        return lines.stream().anyMatch(line -> line.verdict() == Verdict.UNBOUNDED);
    }

    /** By the name of each message's main sender, which is empty if it has none. */
    public Map<String, Double> loadBySender() {
        Map<String, Double> loads = new TreeMap<>();
        lines.forEach(line ->
                loads.merge(line.message().senders().stream().findFirst().orElse(""), line.load(), Double::sum));
        return loads;
    }

    /** The lower wins: the first 11 bits decide, then a standard frame beats an extended one. */
    static long rank(CanId id) {
        long value = id.value() & CanId.MAX_EXTENDED;
        return isExtended(id) ? ((value >> 18) << 19) | (1 << 18) | (value & 0x3FFFF) : value << 19;
    }

    /** The longest frame of lower priority has just begun, and those of higher priority that are not analysed go first. */
    private static long[] blocking(List<Message> messages, long[] transmissions, boolean j1939) {
        long[] blocking = new long[messages.size()];
        for (int index = messages.size() - 2; index >= 0; index--) {
            blocking[index] = Math.max(blocking[index + 1], transmissions[index + 1]);
        }
        long ahead = 0;
        for (int index = 0; index < messages.size(); index++) {
            blocking[index] += ahead;
            if (!addsLoad(messages.get(index), j1939)) {
                ahead += transmissions[index];
            }
        }
        return blocking;
    }

    private static FrameBits bitsOf(Message message, Definitions definitions) {
        int bytes = Math.min(message.length(), capacity(message));
        return message.fd()
                ? FrameBits.fd(
                        isExtended(message.id()),
                        bytes,
                        !definitions.stated("CANFD_BRS", message.attributes()).equals(Optional.of("0")))
                : FrameBits.classic(isExtended(message.id()), bytes);
    }

    private static boolean addsLoad(Message message, boolean j1939) {
        return message.cycleTimeMs() != null
                && (message.length() <= capacity(message) || (j1939 && J1939.isTransported(message)));
    }

    private static int capacity(Message message) {
        return message.fd() ? Collections.max(Message.FD_LENGTHS) : Message.CLASSIC_LENGTH;
    }

    /** An id above 11 bits can only be sent as an extended one, whatever its file says. */
    private static boolean isExtended(CanId id) {
        return id.extended() || !id.fits();
    }
}
