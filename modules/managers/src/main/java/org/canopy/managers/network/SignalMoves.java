package org.canopy.managers.network;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Rule;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.Positions;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;

/** Finds signals their places in another message. */
final class SignalMoves {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    private SignalMoves() {}

    /** A signal whose multiplexor neither is there nor comes along is then always present. */
    static void put(ChangeSet changes, List<SignalDto> signals, MessageDto target, boolean asCopies) {
        List<SignalDto> coming = signals.stream()
                .filter(signal -> asCopies || signal.messageId() != target.id())
                .sorted(Comparator.comparing((SignalDto signal) -> !signal.multiplexor())
                        .thenComparingLong(SignalDto::position))
                .toList();
        Message message = MessageParts.of(changes, Set.of(target.id())).get(0).toMessage();
        Set<String> multiplexors = Stream.concat(
                        message.signals().stream(), coming.stream().map(SignalDto::toSignal))
                .filter(Signal::multiplexor)
                .map(Signal::name)
                .collect(toSet());
        for (SignalDto signal : coming) {
            SignalDto arrived = SIGNALS.with(
                    signal,
                    Values.of("messageId", target.id())
                            .with("occurrence", 0)
                            .with("position", Positions.LAST)
                            .with("groups", List.of())
                            .with(
                                    "selectors",
                                    signal.selectors().stream()
                                            .filter(each -> multiplexors.contains(each.multiplexor()))
                                            .toList()));
            SignalDto placed = SIGNALS.with(
                    arrived, "startBit", roomFor(arrived.toSignal(), message).start());
            changes.put(asCopies ? changes.draft(SIGNALS, SIGNALS.valuesOf(placed)) : placed);
            message = plus(message, placed.toSignal());
        }
    }

    private static BitRange roomFor(Signal signal, Message message) {
        Message both = plus(message, signal);
        boolean fits = Checks.involving(
                        both, both.signalKeys().get(message.signals().size()))
                .stream()
                .noneMatch(finding ->
                        finding.rule() == Rule.SIGNAL_OVERLAP || finding.rule() == Rule.SIGNAL_OUTSIDE_MESSAGE);
        BitRange bits = signal.bits();
        return fits
                ? bits
                : FreeBits.first(
                                message.withSignals(message.signals().stream()
                                        .filter(other -> !areAlternatives(signal, other))
                                        .toList()),
                                bits.length(),
                                bits.byteOrder())
                        .orElseThrow(() -> new InvalidException(
                                Phrase.of("signal.notPlaced", message.name()),
                                List.of(Problem.atLine(
                                        0,
                                        Phrase.of(
                                                "sheet.in",
                                                signal.name(),
                                                Phrase.of("signal.noRoom", message.name(), bits.length()))))));
    }

    /** Whether one multiplexor selects them by different values, so that they may share bits. */
    private static boolean areAlternatives(Signal one, Signal other) {
        return one.selectors().stream()
                .anyMatch(own -> other.selectors().stream()
                        .anyMatch(theirs -> own.multiplexor().equals(theirs.multiplexor())
                                && own.values().stream()
                                        .noneMatch(range -> theirs.values().stream()
                                                .anyMatch(their -> range.from().compareTo(their.to()) <= 0
                                                        && their.from().compareTo(range.to()) <= 0))));
    }

    private static Message plus(Message message, Signal signal) {
        return message.withSignals(
                Stream.concat(message.signals().stream(), Stream.of(signal)).toList());
    }
}
