package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.diff.Pairing;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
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

    /** Answers what it did. Where a new key is still taken, the import matches by key as usual. */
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
        Pairing.ofMessages(from.messages(), merged.messages()).forEach((before, after) -> {
            long id = requireNonNull(stored.messages().get(before.id())).id();
            boolean moves = !before.id().equals(after.id());
            if (moves && stored.messages().containsKey(after.id())) {
                return;
            }
            if (moves) {
                changes.add(change(
                        MessageDto.class,
                        Filter.equal("id", id),
                        Values.of("canId", after.id().value())
                                .with("extended", after.id().extended())));
            }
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
