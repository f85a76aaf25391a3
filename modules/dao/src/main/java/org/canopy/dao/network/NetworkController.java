package org.canopy.dao.network;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalKey;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NetworkView;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.MessageEntity;
import org.canopy.entities.network.NodeEntity;
import org.canopy.entities.network.SignalEntity;

/** Reads and writes the network of a bus as a whole, in a number of queries that does not depend on its size. */
@ApplicationScoped
public class NetworkController {
    @PersistenceContext
    EntityManager entityManager;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    NodeController nodes;

    @Inject
    MessageController messages;

    @Inject
    SignalController signals;

    @Inject
    Controller<BusDto> buses;

    @Inject
    SignalMapper signalMapper;

    public StoredNetwork load(long busId, LanguageChoice languages) {
        return toNetwork(rowsOf(busId), languages);
    }

    public StoredMessage loadMessage(long messageId, LanguageChoice languages) {
        return toMessage(
                viewIn(languages),
                entityManager.find(MessageEntity.class, messageId),
                signals.inOrder(Filter.equal("messageId", messageId)));
    }

    /** Says what {@link #rewrite} would do, by doing it to the entities and then dropping them. */
    public Reconciliation compare(long busId, LanguageChoice languages, UnaryOperator<Network> change) {
        try {
            return reconcile(busId, languages, change);
        } finally {
            unitOfWork.discard();
        }
    }

    /** Changes the rows that differ from the changed network, and no others. */
    public Reconciliation rewrite(long busId, LanguageChoice languages, UnaryOperator<Network> change) {
        Reconciliation result = reconcile(busId, languages, change);
        unitOfWork.flush();
        // Spares the commit from checking every row for changes again.
        unitOfWork.discard();
        return result;
    }

    /** Is written along with the next change. */
    public void setStyle(long busId, FileStyle style) {
        BusEntity bus = entityManager.find(BusEntity.class, busId);
        bus.setEncoding(style.encoding());
        bus.setByteOrderMark(style.byteOrderMark());
        bus.setCrlf(style.crlf());
    }

    private Reconciliation reconcile(long busId, LanguageChoice languages, UnaryOperator<Network> change) {
        BusRows rows = rowsOf(busId);
        NetworkMapping mapping = new NetworkMapping(languages);
        Network target = change.apply(toNetwork(rows, languages).network());
        return new Reconciler(rows, mapping, new ChangeRecorder(entityManager, this::toDto)).reconcile(target);
    }

    private StoredNetwork toNetwork(BusRows rows, LanguageChoice languages) {
        NetworkView view = viewIn(languages);
        Map<CanId, StoredMessage> stored = new LinkedHashMap<>();
        rows.messages()
                .forEach(row -> stored.put(NetworkMapping.canId(row), toMessage(view, row, rows.signalsOf(row))));
        return new StoredNetwork(
                view.network(
                        (BusDto) toDto(rows.bus()),
                        rows.nodes().stream().map(row -> (NodeDto) toDto(row)).toList(),
                        stored.values().stream().map(StoredMessage::message).toList()),
                stored);
    }

    private StoredMessage toMessage(NetworkView view, MessageEntity row, List<SignalEntity> parts) {
        Message message = view.message(
                (MessageDto) toDto(row), parts.stream().map(signalMapper::toDto).toList());
        List<SignalKey> keys = message.signalKeys();
        return new StoredMessage(
                row.getId(),
                message,
                IntStream.range(0, keys.size())
                        .boxed()
                        .collect(toMap(keys::get, index -> parts.get(index).getId())));
    }

    private NetworkView viewIn(LanguageChoice languages) {
        Map<Long, String> names = new HashMap<>();
        return new NetworkView(
                languages,
                id -> names.computeIfAbsent(
                        id, first -> entityManager.find(NodeEntity.class, id).getName()));
    }

    private Dto toDto(DescribedEntity row) {
        Controller<? extends Dto> table = row instanceof SignalEntity
                ? signals
                : row instanceof MessageEntity ? messages : row instanceof NodeEntity ? nodes : buses;
        // The row is in the session, so this is no query.
        return table.find(row.getId()).orElseThrow();
    }

    private BusRows rowsOf(long busId) {
        Filter onBus = Filter.equal("busId", busId);
        return new BusRows(
                entityManager.find(BusEntity.class, busId),
                nodes.inOrder(onBus),
                messages.inOrder(onBus),
                signals.inOrder(onBus).stream()
                        .collect(groupingBy(signal -> signal.getMessage().getId())));
    }
}
