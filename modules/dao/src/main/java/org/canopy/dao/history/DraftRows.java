package org.canopy.dao.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Drops a draft with all that is on it. That makes no revision: the one that applies a request is about the real bus alone,
 * and so can be reverted. The draft's history stays, and ends with its last state.
 */
@ApplicationScoped
public class DraftRows {

    @PersistenceContext
    EntityManager entityManager;

    @Inject
    Controllers controllers;

    public void drop(long draftBusId) {
        List<RecordType<? extends Dto>> tables =
                new ArrayList<>(controllers.tables().busContent());
        Collections.reverse(tables);
        tables.forEach(table -> drop(table, Filter.equal("busId", draftBusId)));
        drop(RecordType.of(BusDto.class), Filter.equal("id", draftBusId));
    }

    private void drop(RecordType<? extends Dto> type, Filter filter) {
        List<Long> ids = controllers.ids(type, filter).stream().sorted().toList();
        SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
        EntityPersister entity = session.getFactory()
                .getMappingMetamodel()
                .getEntityDescriptor(Controllers.entityOf(entityManager.getMetamodel(), type.javaType())
                        .getJavaType());
        String main = entity.getMappedTableDetails().getTableName();
        session.doWork(connection -> {
            for (PluralAttributeMapping collection : TableCopy.collectionsOf(entity)) {
                TableCopy entries = TableCopy.ofEntries(collection);
                TableCopy.erase(connection, entries.table(), entries.key(), ids);
            }
            for (Serializable secondary : entity.getQuerySpaces()) {
                if (!secondary.equals(main)) {
                    TableCopy.erase(connection, secondary.toString(), "id", ids);
                }
            }
            TableCopy.erase(connection, main, "id", ids);
        });
    }
}
