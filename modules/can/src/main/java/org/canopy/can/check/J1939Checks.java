package org.canopy.can.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.frame.J1939;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.CanId;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;

/** The defects that only a J1939 network can have. */
final class J1939Checks {
    private J1939Checks() {}

    static List<Finding> of(Network network) {
        Map<String, Integer> addresses = new HashMap<>();
        network.nodes()
                .forEach(node -> KnownAttribute.ADDRESS
                        .integerIn(node.attributes())
                        .filter(address -> address != J1939.NULL_ADDRESS)
                        .ifPresent(address -> addresses.put(node.name(), address)));
        Map<J1939Id, Message> groups = new HashMap<>();
        List<Finding> findings = new ArrayList<>();
        for (Message message : network.messages()) {
            J1939Id.in(message.id())
                    .filter(any -> !message.holdsUnplacedSignals())
                    .ifPresent(id -> {
                        Message first =
                                groups.putIfAbsent(new J1939Id(0, id.pgn(), id.source(), id.destination()), message);
                        if (first != null) {
                            findings.add(Finding.of(
                                    Rule.PGN_CLASH,
                                    message.id(),
                                    List.of(),
                                    message.name(),
                                    first.name(),
                                    Integer.toString(id.pgn())));
                        }
                        message.senders().stream()
                                .filter(sender -> addresses.getOrDefault(sender, id.source()) != id.source())
                                .findFirst()
                                .ifPresent(sender -> findings.add(Finding.of(
                                        Rule.SENDER_ADDRESS_DIFFERS,
                                        message.id(),
                                        List.of(),
                                        message.name(),
                                        CanId.hex(id.source()),
                                        sender,
                                        CanId.hex(requireNonNull(addresses.get(sender))))));
                    });
        }
        return findings;
    }
}
