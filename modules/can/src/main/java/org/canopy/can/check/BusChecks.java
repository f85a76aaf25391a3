package org.canopy.can.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalKey;
import org.canopy.can.timing.Timing;
import org.canopy.can.timing.Verdict;

/** All findings of a network as a bus: its defects, and what is missing, not allowed or too late. */
public final class BusChecks {
    private BusChecks() {}

    public static List<Finding> of(Network network, BusProfile bus) {
        List<Finding> findings = new ArrayList<>(Checks.of(network, bus.j1939()));
        for (Message message : network.messages()) {
            if (!message.holdsUnplacedSignals()) {
                findings.addAll(ofFrame(message, bus));
                findings.addAll(unreceived(message));
            }
        }
        if (bus.rates() != null) {
            findings.addAll(of(Timing.of(network, bus.rates(), bus.deadlinesMs(), bus.j1939())));
        }
        return findings;
    }

    private static List<Finding> ofFrame(Message message, BusProfile bus) {
        List<Finding> findings = new ArrayList<>();
        CanId id = message.id();
        if (message.senders().isEmpty()) {
            findings.add(Finding.of(Rule.NO_SENDER, id, List.of(), message.name()));
        }
        if (id.extended() ? !bus.extendedIds() : !bus.standardIds()) {
            findings.add(Finding.of(Rule.ID_NOT_ALLOWED, id, List.of(), message.name(), id.extended() ? 29 : 11));
        }
        if (message.fd() && !bus.fd()) {
            findings.add(Finding.of(Rule.FD_NOT_ALLOWED, id, List.of(), message.name()));
        }
        return findings;
    }

    /** One finding for a message, or many files would have thousands. */
    private static List<Finding> unreceived(Message message) {
        List<SignalKey> keys = message.signalKeys();
        List<SignalKey> unreceived = IntStream.range(0, keys.size())
                .filter(index -> message.signals().get(index).receivers().isEmpty())
                .mapToObj(keys::get)
                .toList();
        return unreceived.isEmpty()
                ? List.of()
                : List.of(Finding.of(
                        Rule.NO_RECEIVER,
                        message.id(),
                        unreceived.size() == keys.size() ? List.of() : unreceived,
                        message.name(),
                        unreceived.size(),
                        keys.size()));
    }

    private static List<Finding> of(Timing timing) {
        List<Finding> findings = new ArrayList<>();
        timing.lines().stream()
                .filter(line -> line.verdict() == Verdict.UNBOUNDED)
                .findFirst()
                .map(Timing.Line::message)
                .ifPresent(first -> findings.add(Finding.of(
                        Rule.BUS_OVERLOADED,
                        first.id(),
                        List.of(),
                        first.name(),
                        Math.round(100 * timing.load()),
                        timing.rates().nominal())));
        timing.lines().stream()
                .filter(line -> line.verdict() == Verdict.MISSED)
                .forEach(line -> findings.add(Finding.of(
                        Rule.DEADLINE_MISSED,
                        line.message().id(),
                        List.of(),
                        line.message().name(),
                        requireNonNull(line.responseMs()),
                        requireNonNull(line.deadlineMs()))));
        return findings;
    }
}
