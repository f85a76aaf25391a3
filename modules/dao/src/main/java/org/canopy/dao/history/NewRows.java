package org.canopy.dao.history;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.history.RevisionEntity;
import org.hibernate.action.spi.AfterTransactionCompletionProcess;
import org.hibernate.action.spi.BeforeTransactionCompletionProcess;
import org.hibernate.envers.boot.internal.EnversService;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.PostDeleteEvent;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.persister.entity.EntityPersister;

/**
 * The rows that each open transaction has created. Envers would hold 4 kB for each until the commit. Their first
 * history row is simply their state at that moment, so only their ids are kept, and the database copies them.
 */
final class NewRows {

    private final EnversService envers;

    /** By session, which lasts as long as its transaction, and then by entity name. */
    private final Map<EventSource, Map<String, Set<Long>>> ids = new ConcurrentHashMap<>();

    NewRows(EnversService envers) {
        this.envers = envers;
    }

    /** False for a row that is left to Envers. */
    boolean add(PostInsertEvent event) {
        EntityPersister table = event.getPersister();
        // A revived row, which starts at a later version, may have been deleted by this very transaction.
        if (!(event.getEntity() instanceof BaseEntity row)
                || row.getVersion() > 0
                || table.getQuerySpaces().length > 1
                || !envers.getEntitiesConfigurations().isVersioned(table.getEntityName())) {
            return false;
        }
        return ids.computeIfAbsent(event.getSession(), this::begin)
                .computeIfAbsent(table.getEntityName(), first -> new LinkedHashSet<>())
                .add(row.getId());
    }

    boolean contains(PostUpdateEvent event) {
        return of(event.getSession(), event.getPersister().getEntityName()).contains(event.getId());
    }

    boolean containsOwner(AbstractCollectionEvent event) {
        return of(event.getSession(), event.getAffectedOwnerEntityName()).contains(event.getAffectedOwnerIdOrNull());
    }

    /** A row that comes and goes within one transaction leaves no history. */
    boolean remove(PostDeleteEvent event) {
        return of(event.getSession(), event.getPersister().getEntityName()).remove(event.getId());
    }

    private Set<?> of(EventSource session, String entityName) {
        return ids.getOrDefault(session, Map.of()).getOrDefault(entityName, Collections.emptySet());
    }

    private Map<String, Set<Long>> begin(EventSource session) {
        Map<String, Set<Long>> created = new LinkedHashMap<>();
        BeforeTransactionCompletionProcess commit = same -> copy(session, created);
        AfterTransactionCompletionProcess end = (committed, same) -> ids.remove(session);
        session.getActionQueue().registerProcess(commit);
        session.getActionQueue().registerProcess(end);
        return created;
    }

    private void copy(EventSource session, Map<String, Set<Long>> created) {
        created.values().removeIf(Set::isEmpty);
        if (created.isEmpty() || !session.getTransactionCoordinator().isActive()) {
            return;
        }
        RevisionEntity revision =
                (RevisionEntity) envers.getAuditProcessManager().get(session).getCurrentRevisionData(session, true);
        session.flush();
        MappingMetamodel mapping = session.getFactory().getMappingMetamodel();
        created.forEach((entityName, rows) -> TableCopy.of(
                        mapping.getEntityDescriptor(entityName),
                        mapping.getEntityDescriptor(envers.getConfig().getAuditEntityName(entityName)))
                .forEach(table ->
                        session.doWork(connection -> table.copy(connection, List.copyOf(rows), revision.getId()))));
    }
}
