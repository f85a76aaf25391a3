package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.diff.Pairing;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.network.StoredNetwork;
import org.canopy.dto.exchange.RecordChange;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Renames the rows that a merge has renamed, so that they keep their history, translations and links. */
@ApplicationScoped
class Renamer {

    @Inject
    Controllers controllers;

    /** The stored messages that go, and whose ids others take. */
    public Set<CanId> displaced(Network stored, Network merged) {
        Set<CanId> ids = stored.messages().stream().map(Message::id).collect(toCollection(HashSet::new));
        Pairing.ofMessages(stored.messages(), merged.messages()).forEach((before, after) -> ids.remove(before.id()));
        ids.retainAll(merged.messages().stream().map(Message::id).collect(toSet()));
        return ids;
    }

    /** Answers what it did. The {@link #displaced} messages are gone by now. */
    public List<RecordChange> follow(long busId, StoredNetwork stored, Network merged) {
        Network from = stored.network();
        Filter onBus = Filter.equal("busId", busId);
        List<RecordChange> changes = new ArrayList<>();
        Pairing.ofNodes(from, merged).forEach((before, after) -> {
            if (!before.name().equals(after.name())) {
                changes.add(change(
                        NodeDto.class,
                        onBus.and(Filter.equal("name", before.name())),
                        Values.of("name", after.name()).with("shortName", after.shortName())));
            }
        });
        Pairing<Message> messages = Pairing.ofMessages(from.messages(), merged.messages());
        changes.addAll(move(stored, messages));
        messages.forEach((before, after) -> {
            Pairing.ofSignals(before.signals(), after.signals()).forEach((old, renamed) -> {
                if (before.signals().stream().map(Signal::name).noneMatch(renamed.name()::equals)
                        && after.signals().stream()
                                        .filter(other -> other.name().equals(renamed.name()))
                                        .count()
                                == 1) {
                    long signalId = requireNonNull(requireNonNull(
                                    stored.messages().get(before.id()))
                            .signalIds()
                            .get(before.signalKeys().get(before.signals().indexOf(old))));
                    changes.add(change(
                            SignalDto.class,
                            Filter.equal("id", signalId),
                            Values.of("name", renamed.name())
                                    .with("shortName", renamed.shortName())
                                    .with("occurrence", 0)));
                }
            });
        });
        return changes;
    }

    /** Messages may trade ids, so each first takes one that none can have. History keeps only the end. */
    private List<RecordChange> move(StoredNetwork stored, Pairing<Message> messages) {
        RecordType<MessageDto> type = RecordType.of(MessageDto.class);
        Controller<MessageDto> table = controllers.of(type);
        Map<MessageDto, CanId> moves = new LinkedHashMap<>();
        messages.forEach((before, after) -> {
            if (!before.id().equals(after.id())) {
                MessageDto row = controllers.get(
                        MessageDto.class,
                        requireNonNull(stored.messages().get(before.id())).id());
                moves.put(row, after.id());
                table.save(type.with(row, "canId", -moves.size()));
            }
        });
        List<RecordChange> changes = new ArrayList<>();
        moves.forEach((row, id) -> {
            MessageDto moved = table.save(type.with(type.with(row, "canId", id.value()), "extended", id.extended()));
            changes.add(new RecordChange(Action.UPDATED, MessageDto.class, row.name(), type.changes(row, moved)));
        });
        return changes;
    }

    private <D extends Dto> RecordChange change(Class<D> table, Filter which, Values values) {
        RecordType<D> type = RecordType.of(table);
        D before = controllers.all(type, which).get(0);
        D after = controllers.of(type).save(type.build(type.valuesOf(before).with(values)));
        String owner = after instanceof SignalDto signal
                ? controllers.get(MessageDto.class, signal.messageId()).name() + "."
                : "";
        return new RecordChange(Action.UPDATED, table, owner + type.labelOf(after), type.changes(before, after));
    }
}
