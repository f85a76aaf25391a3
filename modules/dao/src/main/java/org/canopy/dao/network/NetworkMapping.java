package org.canopy.dao.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalKey;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Texts;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.MessageEntity;
import org.canopy.entities.network.NodeEntity;
import org.canopy.entities.network.SignalEntity;

/** Copies between rows and the network model, whose texts are in one language. */
record NetworkMapping(LanguageChoice languages) {
    StoredNetwork toNetwork(BusRows rows) {
        Map<CanId, StoredMessage> messages = new LinkedHashMap<>();
        rows.messages().forEach(row -> messages.put(canId(row), toMessage(row, rows.signalsOf(row))));
        Network network = new Network(
                text(rows.bus()),
                rows.bus().getDefinitions(),
                rows.nodes().stream().map(this::toNode).toList(),
                messages.values().stream().map(StoredMessage::message).toList());
        return new StoredNetwork(network, messages);
    }

    StoredMessage toMessage(MessageEntity row, List<SignalEntity> signals) {
        Message message = new Message(
                canId(row),
                row.getName(),
                row.getShortName(),
                row.getLength(),
                row.isFd(),
                row.getCycleTimeMs(),
                names(row.getSenders()),
                row.getSignalGroups(),
                row.getAttributes(),
                text(row),
                signals.stream().map(this::toSignal).toList());
        List<SignalKey> keys = message.signalKeys();
        Map<SignalKey, Long> signalIds = new HashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            signalIds.put(keys.get(index), signals.get(index).getId());
        }
        return new StoredMessage(row.getId(), message, signalIds);
    }

    static CanId canId(MessageEntity row) {
        return new CanId(row.getCanId(), row.isExtended());
    }

    void update(BusEntity row, Network network) {
        row.setDefinitions(network.definitions());
        setText(row, network.description());
    }

    void update(NodeEntity row, Node node) {
        row.setName(node.name());
        row.setShortName(node.shortName());
        row.setAttributes(node.attributes());
        setText(row, node.description());
    }

    void update(MessageEntity row, Message message, List<NodeEntity> senders) {
        row.setCanId(message.id().value());
        row.setExtended(message.id().extended());
        row.setName(message.name());
        row.setShortName(message.shortName());
        row.setLength(message.length());
        row.setFd(message.fd());
        row.setCycleTimeMs(message.cycleTimeMs());
        row.setSenders(senders);
        row.setSignalGroups(message.signalGroups());
        row.setAttributes(message.attributes());
        setText(row, message.description());
    }

    void update(SignalEntity row, Signal signal, List<NodeEntity> receivers) {
        row.setName(signal.name());
        row.setShortName(signal.shortName());
        row.setStartBit(signal.bits().start());
        row.setLength(signal.bits().length());
        row.setByteOrder(signal.bits().byteOrder());
        row.setSigned(signal.signed());
        row.setValueType(signal.valueType());
        row.setFactor(signal.factor());
        row.setOffset(signal.offset());
        row.setMinimum(signal.minimum());
        row.setMaximum(signal.maximum());
        row.setUnit(signal.unit());
        row.setReceivers(receivers);
        row.setMultiplexor(signal.multiplexor());
        row.setSelectors(signal.selectors());
        row.setValueLabels(signal.valueLabels());
        row.setGroups(signal.groups());
        row.setAttributes(signal.attributes());
        setText(row, signal.description());
    }

    private Node toNode(NodeEntity row) {
        return new Node(row.getName(), row.getShortName(), row.getAttributes(), text(row));
    }

    private Signal toSignal(SignalEntity row) {
        return new Signal(
                row.getName(),
                row.getShortName(),
                new BitRange(row.getStartBit(), row.getLength(), row.getByteOrder()),
                row.isSigned(),
                row.getValueType(),
                row.getFactor(),
                row.getOffset(),
                row.getMinimum(),
                row.getMaximum(),
                row.getUnit(),
                names(row.getReceivers()),
                row.isMultiplexor(),
                row.getSelectors(),
                row.getValueLabels(),
                row.getGroups(),
                row.getAttributes(),
                text(row));
    }

    private static List<String> names(List<NodeEntity> nodes) {
        return nodes.stream().map(NodeEntity::getName).toList();
    }

    private String text(DescribedEntity row) {
        return new Texts(row.getDescription()).in(languages);
    }

    private void setText(DescribedEntity row, String text) {
        row.setDescription(
                new Texts(row.getDescription()).withReturned(languages, text).byLanguage());
    }
}
