package org.canopy.dao.history;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.entities.history.RevisionEntity;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.boot.internal.EnversService;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one transaction whose history the database copies. Envers holds 4 kB for each row until the commit, and
 * takes quadratic time for many. So it gets the first changes and deletions only. Of all other rows the ids are enough.
 */
final class CopiedRows {
    static final int LEFT_TO_ENVERS = 100;

    private record Row(String entity, Object id) {}

    private final EnversService envers;
    private final Set<Row> leftToEnvers = new HashSet<>();
    private final Map<String, Map<Long, RevisionType>> byEntity = new LinkedHashMap<>();

    /** By the roles of collections, the owners whose entries have changed. */
    private final Map<String, Set<Long>> changedEntries = new HashMap<>();

    CopiedRows(EnversService envers) {
        this.envers = envers;
    }

    /** False for a row that is left to Envers. That holds for all that happens to it in the transaction. */
    boolean add(EntityPersister table, Object id, RevisionType event) {
        Row row = new Row(table.getEntityName(), id);
        if (!envers.getEntitiesConfigurations().isVersioned(row.entity())
                || table.getQuerySpaces().length > 1
                || leftToEnvers.contains(row)) {
            return false;
        }
        Map<Long, RevisionType> rows = byEntity.computeIfAbsent(row.entity(), first -> new HashMap<>());
        if (event != RevisionType.ADD && !rows.containsKey((Long) id) && leftToEnvers.size() < LEFT_TO_ENVERS) {
            leftToEnvers.add(row);
            return false;
        }
        rows.merge((Long) id, event, CopiedRows::combine);
        return true;
    }

    /** The same for a change to a row's texts or references. */
    boolean addEntries(EntityPersister owner, Object id, String role) {
        boolean copied = add(owner, id, RevisionType.MOD);
        if (copied) {
            changedEntries.computeIfAbsent(role, first -> new HashSet<>()).add((Long) id);
        }
        return copied;
    }

    void copy(EventSource session) {
        byEntity.values().removeIf(Map::isEmpty);
        if (byEntity.isEmpty() || !session.getTransactionCoordinator().isActive()) {
            return;
        }
        RevisionEntity revision =
                (RevisionEntity) envers.getAuditProcessManager().get(session).getCurrentRevisionData(session, true);
        session.flush();
        MappingMetamodel mapping = session.getFactory().getMappingMetamodel();
        session.doWork(connection -> {
            for (String entity : byEntity.keySet()) {
                copy(
                        connection,
                        mapping.getEntityDescriptor(entity),
                        mapping.getEntityDescriptor(envers.getConfig().getAuditEntityName(entity)),
                        revision.getId());
            }
        });
    }

    private void copy(Connection connection, EntityPersister entity, EntityPersister history, long revision)
            throws SQLException {
        List<Long> added = idsOf(entity, RevisionType.ADD);
        List<Long> changed = idsOf(entity, RevisionType.MOD);
        List<Long> deleted = idsOf(entity, RevisionType.DEL);
        TableCopy rows = TableCopy.ofRows(entity, history);
        rows.copy(connection, added, revision, RevisionType.ADD);
        rows.copy(connection, changed, revision, RevisionType.MOD);
        rows.endRows(connection, deleted, revision);
        for (PluralAttributeMapping collection : TableCopy.collectionsOf(entity)) {
            Set<Long> touched = changedEntries.getOrDefault(
                    collection.getCollectionDescriptor().getRole(), Set.of());
            List<Long> replaced = changed.stream().filter(touched::contains).toList();
            TableCopy entries = TableCopy.ofEntries(collection);
            entries.endEntries(connection, deleted, revision);
            entries.endEntries(connection, replaced, revision);
            entries.copy(connection, replaced, revision, RevisionType.ADD);
            entries.copy(connection, added, revision, RevisionType.ADD);
        }
    }

    private List<Long> idsOf(EntityPersister entity, RevisionType type) {
        return byEntity.getOrDefault(entity.getEntityName(), Map.of()).entrySet().stream()
                .filter(row -> row.getValue() == type)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** A row that comes and goes within one transaction leaves no history. */
    private static @Nullable RevisionType combine(RevisionType earlier, RevisionType later) {
        return switch (later) {
            case ADD -> earlier == RevisionType.DEL ? RevisionType.MOD : RevisionType.ADD;
            case MOD -> earlier;
            case DEL -> earlier == RevisionType.ADD ? null : RevisionType.DEL;
        };
    }
}
