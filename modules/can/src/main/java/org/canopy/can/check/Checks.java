package org.canopy.can.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalKey;

/** Finds the defects of a network. Real files have them, so they are reported and never prevent storing. */
public final class Checks {
    private Checks() {}

    public static List<Finding> of(Network network) {
        return of(network, J1939.isStatedBy(network.definitions()));
    }

    /** For a network whose protocol is known from elsewhere. */
    public static List<Finding> of(Network network, boolean j1939) {
        List<Finding> findings = new ArrayList<>();
        Map<String, CanId> idsByName = new HashMap<>();
        Overlaps.Budget budget = new Overlaps.Budget();
        for (Message message : network.messages()) {
            CanId namesake = idsByName.putIfAbsent(message.name(), message.id());
            if (namesake != null) {
                findings.add(Finding.of(
                        Rule.DUPLICATE_MESSAGE_NAME,
                        message.id(),
                        List.of(),
                        message.name(),
                        namesake.toString(),
                        message.id().toString()));
            }
            findings.addAll(of(message, budget, j1939));
        }
        if (j1939) {
            findings.addAll(J1939Checks.of(network));
        }
        return findings;
    }

    public static List<Finding> of(Message message) {
        return of(message, new Overlaps.Budget(), false);
    }

    /** Every finding that concerns this signal, however many overlaps the message has. */
    public static List<Finding> involving(Message message, SignalKey signal) {
        int index = message.signalKeys().indexOf(signal);
        if (index < 0) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>(new Overlaps(message).involving(index));
        findings.addAll(new SignalChecks(message).of(index));
        return findings;
    }

    private static List<Finding> of(Message message, Overlaps.Budget budget, boolean j1939) {
        List<Finding> findings = ofFrame(message, j1939);
        findings.addAll(new Overlaps(message).all(budget));
        SignalChecks checks = new SignalChecks(message);
        for (int index = 0; index < message.signals().size(); index++) {
            findings.addAll(checks.of(index));
        }
        return findings;
    }

    private static List<Finding> ofFrame(Message message, boolean j1939) {
        List<Finding> findings = new ArrayList<>();
        if (message.holdsUnplacedSignals()) {
            return findings;
        }
        CanId id = message.id();
        if (!id.fits()) {
            findings.add(Finding.of(
                    Rule.ID_TOO_LARGE, id, List.of(), message.name(), CanId.hex(id.value()), id.extended() ? 29 : 11));
        }
        if (message.length() > Message.CLASSIC_LENGTH && !message.fd() && !(j1939 && J1939.isTransported(message))) {
            findings.add(Finding.of(Rule.LENGTH_NEEDS_FD, id, List.of(), message.name(), message.length()));
        }
        if (message.fd() && !Message.FD_LENGTHS.contains(message.length())) {
            findings.add(Finding.of(Rule.LENGTH_NOT_IN_FD, id, List.of(), message.name(), message.length()));
        }
        return findings;
    }
}
