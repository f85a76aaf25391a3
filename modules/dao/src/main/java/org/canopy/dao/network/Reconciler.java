package org.canopy.dao.network;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.entities.network.MessageEntity;
import org.canopy.entities.network.NetworkPartEntity;
import org.canopy.entities.network.NodeEntity;
import org.canopy.entities.network.SignalEntity;

/** Makes the rows of one bus equal to a network. Rows are matched by natural key, so they keep their ids. */
final class Reconciler {
    private final BusRows rows;
    private final NetworkMapping mapping;
    private final ChangeRecorder recorder;
    private final Map<String, NodeEntity> nodesByName = new HashMap<>();

    Reconciler(BusRows rows, NetworkMapping mapping, ChangeRecorder recorder) {
        this.rows = rows;
        this.mapping = mapping;
        this.recorder = recorder;
    }

    Reconciliation reconcile(Network network) {
        if (rows.isEmpty()) {
            // Filling an empty bus replaces nothing that a preview would have to show, unless the bus has a
            // description.
            rows.bus().setDefinitions(network.definitions());
            if (rows.bus().getDescription().isEmpty()) {
                mapping.update(rows.bus(), network);
            }
        }
        recorder.update(rows.bus(), () -> mapping.update(rows.bus(), network));
        List<NodeEntity> leftOverNodes = reconcileNodes(network.nodes());
        reconcileMessages(network.messages());
        leftOverNodes.forEach(recorder::delete);
        return recorder.result(network);
    }

    private List<NodeEntity> reconcileNodes(List<Node> nodes) {
        Matching<NodeEntity, Node> matching = Matching.of(rows.nodes(), NodeEntity::getName, nodes, Node::name);
        for (Matching.Pair<NodeEntity, Node> pair : matching.pairs()) {
            nodesByName.put(
                    pair.wanted().name(), write(pair, NodeEntity::new, row -> mapping.update(row, pair.wanted())));
        }
        return matching.leftOver();
    }

    private void reconcileMessages(List<Message> messages) {
        Matching<MessageEntity, Message> matching =
                Matching.of(rows.messages(), NetworkMapping::canId, messages, Message::id);
        for (Matching.Pair<MessageEntity, Message> pair : matching.pairs()) {
            Message message = pair.wanted();
            MessageEntity written =
                    write(pair, MessageEntity::new, row -> mapping.update(row, message, nodes(message.senders())));
            reconcileSignals(written, message.signals());
        }
        for (MessageEntity message : matching.leftOver()) {
            rows.signalsOf(message).forEach(recorder::delete);
            recorder.delete(message);
        }
    }

    private void reconcileSignals(MessageEntity message, List<Signal> signals) {
        List<SignalEntity> stored = rows.signalsOf(message);
        Map<String, Integer> lastOccurrences = new HashMap<>();
        stored.forEach(row -> lastOccurrences.merge(row.getName(), row.getOccurrence(), Math::max));
        Matching<SignalEntity, Signal> matching = Matching.of(stored, SignalEntity::getName, signals, Signal::name);
        for (Matching.Pair<SignalEntity, Signal> pair : matching.pairs()) {
            Signal signal = pair.wanted();
            Supplier<SignalEntity> create = () -> {
                SignalEntity row = new SignalEntity();
                row.setMessage(message);
                row.setOccurrence(lastOccurrences.merge(signal.name(), 0, (last, first) -> last + 1));
                return row;
            };
            write(pair, create, row -> mapping.update(row, signal, nodes(signal.receivers())));
        }
        matching.leftOver().forEach(recorder::delete);
    }

    private <E extends NetworkPartEntity> E write(Matching.Pair<E, ?> pair, Supplier<E> create, Consumer<E> fill) {
        E row = pair.stored() != null ? pair.stored() : create.get();
        Runnable change = () -> {
            row.setBus(rows.bus());
            row.setPosition(pair.position());
            fill.accept(row);
        };
        if (pair.stored() == null) {
            change.run();
            recorder.insert(row);
        } else {
            recorder.update(row, change);
        }
        return row;
    }

    private List<NodeEntity> nodes(List<String> names) {
        return names.stream()
                .map(name -> requireNonNull(nodesByName.get(name), name))
                .toList();
    }
}
