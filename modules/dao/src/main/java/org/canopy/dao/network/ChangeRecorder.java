package org.canopy.dao.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.canopy.can.network.Network;
import org.canopy.dto.exchange.RecordChange;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.NetworkPartEntity;
import org.canopy.entities.network.NodeEntity;
import org.canopy.entities.network.SignalEntity;
import org.jspecify.annotations.Nullable;

/** Inserts, updates and deletes the rows of a bus, and lists what that changed for a preview. */
final class ChangeRecorder {
    private final EntityManager entityManager;
    private final Function<DescribedEntity, Dto> toDto;
    private final List<RecordChange> changes = new ArrayList<>();
    private int unchanged;

    ChangeRecorder(EntityManager entityManager, Function<DescribedEntity, Dto> toDto) {
        this.entityManager = entityManager;
        this.toDto = toDto;
    }

    void insert(NetworkPartEntity row) {
        entityManager.persist(row);
        record(Action.CREATED, row, List.of());
    }

    void update(DescribedEntity row, Runnable change) {
        Dto before = toDto.apply(row);
        change.run();
        List<Change> differences = differences(RecordType.of(before.getClass()), before, toDto.apply(row));
        if (!differences.isEmpty()) {
            record(Action.UPDATED, row, differences);
        } else if (row instanceof NetworkPartEntity) {
            unchanged++;
        }
    }

    void delete(NetworkPartEntity row) {
        record(Action.DELETED, row, List.of());
        entityManager.remove(row);
    }

    Reconciliation result(Network network) {
        return new Reconciliation(network, changes, unchanged);
    }

    private <D> List<Change> differences(RecordType<D> type, Dto before, Dto after) {
        return type.changes(type.javaType().cast(before), type.javaType().cast(after)).stream()
                .map(change -> type.field(change.field()).kind() == Kind.REFERENCES
                        ? new Change(change.field(), nodeNames(change.before()), nodeNames(change.after()))
                        : change)
                .toList();
    }

    private String nodeNames(@Nullable Object ids) {
        return ((List<?>) requireNonNull(ids))
                .stream()
                        .map(id -> entityManager.find(NodeEntity.class, id).getName())
                        .collect(joining(", "));
    }

    private void record(Action action, DescribedEntity row, List<Change> differences) {
        changes.add(new RecordChange(action, toDto.apply(row).getClass(), name(row), differences));
    }

    private static String name(DescribedEntity row) {
        if (row instanceof SignalEntity signal) {
            return signal.getMessage().getName() + "." + signal.getName();
        }
        return row instanceof NetworkPartEntity part ? part.getName() : ((BusEntity) row).getName();
    }
}
