package org.canopy.dao.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** A text or a reference that a revision has added to its record, or removed from it. */
    public record Entry(long revision, boolean removed, Object index, Object value) {}

    /** All that happened to the entries of a text or a list of references up to a revision, by their owners and in order. */
    public Map<Long, List<Entry>> entriesUpTo(Class<?> entity, String attribute, long revision, List<Long> ownerIds) {
        CollectionPersister collection = entityManager
                .getEntityManagerFactory()
                .unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .getCollectionDescriptor(entity.getName() + "." + attribute);
        PluralAttributeMapping mapping = collection.getAttributeMapping();

        String sql = "select %1$s, %2$s, %3$s, revtype, rev from %4$s_aud where %1$s in (:ids) and rev <= :revision"
                .formatted(
                        mapping.getKeyDescriptor().getKeyPart().getSelectable(0).getSelectionExpression(),
                        mapping.getIndexDescriptor().getSelectable(0).getSelectionExpression(),
                        mapping.getElementDescriptor().getSelectable(0).getSelectionExpression(),
                        mapping.getKeyDescriptor().getKeyTable());
        Map<Long, List<Entry>> byOwner = new HashMap<>();
        for (Object[] row : query(sql, Object[].class)
                .setParameterList("ids", ownerIds)
                .setParameter("revision", revision)
                .list()) {
            byOwner.computeIfAbsent((Long) row[0], first -> new ArrayList<>())
                    .add(new Entry(
                            (Long) row[4],
                            ((Number) row[3]).byteValue() == RevisionType.DEL.getRepresentation(),
                            row[1],
                            row[2]));
        }
        // Within a revision, an entry is removed before its successor is added.
        byOwner.values()
                .forEach(entries -> entries.sort(
                        Comparator.comparingLong(Entry::revision).thenComparing(entry -> !entry.removed())));
        return byOwner;
    }

    public long countEverOn(Class<?> entity, long busId) {
        return query(
                        "select count(*) from %s where bus_id = :bus and revtype = %d"
                                .formatted(historyOf(entity), RevisionType.ADD.getRepresentation()),
                        Long.class)
                .setParameter("bus", busId)
                .getSingleResult();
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
