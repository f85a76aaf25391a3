package org.canopy.dao.network;

import java.util.List;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Texts;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.MessageEntity;
import org.canopy.entities.network.NodeEntity;
import org.canopy.entities.network.SignalEntity;

/** Copies the network model, whose texts are in one language, into rows. */
record NetworkMapping(LanguageChoice languages) {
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

    private void setText(DescribedEntity row, String text) {
        row.setDescription(
                new Texts(row.getDescription()).withReturned(languages, text).byLanguage());
    }
}
