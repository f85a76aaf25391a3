package org.canopy.dao.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.canopy.dao.database.Batches;
import org.hibernate.Session;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.envers.RevisionType;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;

/** Asks the history tables what Envers cannot ask for many records at once. All names come from the mapping. */
@ApplicationScoped
public class AuditTables {

    @PersistenceContext
    EntityManager entityManager;

    /** The entries of a text or a list of references, by their owners and then by language or position. */
    public Map<Long, SortedMap<Object, Object>> entriesAt(
            Class<?> entity, String attribute, long revision, List<Long> ownerIds) {
        CollectionPersister collection = entityManager
                .getEntityManagerFactory()
                .unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .getCollectionDescriptor(entity.getName() + "." + attribute);
        PluralAttributeMapping mapping = collection.getAttributeMapping();
        // Within a revision, an entry is removed before its successor is added.
        String sql =
                "select %1$s, %2$s, %3$s, revtype from %4$s_aud where %1$s in (:ids) and rev <= :revision order by rev, revtype desc"
                        .formatted(
                                mapping.getKeyDescriptor()
                                        .getKeyPart()
                                        .getSelectable(0)
                                        .getSelectionExpression(),
                                mapping.getIndexDescriptor().getSelectable(0).getSelectionExpression(),
                                mapping.getElementDescriptor().getSelectable(0).getSelectionExpression(),
                                mapping.getKeyDescriptor().getKeyTable());
        Map<Long, SortedMap<Object, Object>> byOwner = new HashMap<>();
        for (List<Long> ids : Batches.of(ownerIds)) {
            for (Object[] row : query(sql, Object[].class)
                    .setParameterList("ids", ids)
                    .setParameter("revision", revision)
                    .list()) {
                SortedMap<Object, Object> entries = byOwner.computeIfAbsent((Long) row[0], first -> new TreeMap<>());
                if (((Number) row[3]).byteValue() == RevisionType.DEL.getRepresentation()) {
                    entries.remove(row[1], row[2]);
                } else {
                    entries.put(row[1], row[2]);
                }
            }
        }
        return byOwner;
    }

    public List<Past.Count> counts(Class<?> entity, List<Long> revisions) {
        return query(
                        "select rev, bus_id, revtype, count(*) from %s where rev in (:revisions) group by rev, bus_id, revtype"
                                .formatted(historyOf(entity)),
                        Object[].class)
                .setParameterList("revisions", revisions)
                .list()
                .stream()
                .map(row -> new Past.Count(
                        (Long) row[0],
                        (Long) row[1],
                        ((Number) row[2]).byteValue() == RevisionType.DEL.getRepresentation(),
                        (Long) row[3]))
                .toList();
    }

    public int highestVersion(Class<?> entity, List<Long> ids) {
        return query(
                        "select coalesce(max(version), 0) from %s where id in (:ids)".formatted(historyOf(entity)),
                        Integer.class)
                .setParameterList("ids", ids)
                .getSingleResult();
    }

    private <T> org.hibernate.query.NativeQuery<T> query(String sql, Class<T> row) {
        // A preview may hold changes that must never be flushed.
        return entityManager
                .unwrap(Session.class)
                .createNativeQuery(sql, row)
                .setHibernateFlushMode(org.hibernate.FlushMode.MANUAL);
    }

    private static String historyOf(Class<?> entity) {
        return entity.getAnnotation(jakarta.persistence.Table.class).name() + "_aud";
    }
}
