package org.canopy.dto.network;

import java.util.List;
import java.util.function.LongFunction;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.dto.schema.LanguageChoice;

/** Turns records into the network model, whose texts are in one language and which knows nodes by name. */
public record NetworkView(LanguageChoice languages, LongFunction<String> nodeNames) {

    public Network network(BusDto bus, List<NodeDto> nodes, List<Message> messages) {
        return new Network(
                bus.description().in(languages),
                bus.definitions(),
                nodes.stream().map(this::node).toList(),
                messages);
    }

    public Message message(MessageDto message, List<SignalDto> signals) {
        return new Message(
                message.identifier(),
                message.name(),
                message.shortName(),
                message.length(),
                message.fd(),
                message.cycleTimeMs(),
                names(message.senderIds()),
                message.signalGroups(),
                message.attributes(),
                message.description().in(languages),
                signals.stream().map(this::signal).toList());
    }

    private Node node(NodeDto node) {
        return new Node(
                node.name(),
                node.shortName(),
                node.attributes(),
                node.description().in(languages));
    }

    Signal signal(SignalDto signal) {
        return new Signal(
                signal.name(),
                signal.shortName(),
                signal.bits(),
                signal.signed(),
                signal.valueType(),
                signal.factor(),
                signal.offset(),
                signal.minimum(),
                signal.maximum(),
                signal.unit(),
                names(signal.receiverIds()),
                signal.multiplexor(),
                signal.selectors(),
                signal.valueLabels(),
                signal.groups(),
                signal.attributes(),
                signal.description().in(languages));
    }

    private List<String> names(List<Long> nodeIds) {
        return nodeIds.stream().map(nodeNames::apply).toList();
    }
}
