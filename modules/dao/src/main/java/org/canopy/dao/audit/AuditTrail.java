package org.canopy.dao.audit;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.canopy.dao.database.Batches;
import org.canopy.dto.access.Channel;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.query.AuditEntity;
import org.hibernate.envers.query.AuditQuery;
import org.hibernate.envers.query.criteria.AuditProperty;
import org.jspecify.annotations.Nullable;

/** Reads history. No other class uses Envers' reader, which Hibernate 8 replaces. */
@ApplicationScoped
public class AuditTrail {
    private static final AuditProperty<Object> ID =
            new AuditProperty<>(null, configuration -> configuration.getOriginalIdPropertyName() + ".id");

    /** A row of a history table. */
    public record Touch(long revision, long id, Action action, int version) {}

    @PersistenceContext
    EntityManager entityManager;

    /** Those whose field has one of these values, or all without a field, up to a revision. */
    public List<Touch> touches(Class<?> entity, @Nullable Field where, List<Long> values, long upTo) {
        AuditQuery query = rowsOf(entity).add(AuditEntity.revisionNumber().le(upTo));
        return touches(where == null ? query : query.add(columnOf(where).in(Batches.padded(values))));
    }

    public List<Touch> touchesIn(Class<?> entity, long revision) {
        return touches(rowsOf(entity).add(AuditEntity.revisionNumber().eq(revision)));
    }

    /** The values of these fields in these history rows, each followed by the row's revision. It may answer other rows too. */
    public List<Object[]> values(Class<?> entity, List<Field> fields, List<Touch> touches) {
        AuditQuery query = rowsOf(entity)
                .add(ID.in(distinct(touches, Touch::id)))
                .add(AuditEntity.revisionNumber().in(distinct(touches, Touch::revision)));
        fields.forEach(field -> query.addProjection(columnOf(field)));
        return run(query.addProjection(AuditEntity.revisionNumber()));
    }

    /** Who made these revisions, when and why. They have no changes yet. */
    public List<HistoryEntry> entries(Map<Long, Action> actionsByRevision) {
        return Batches.of(actionsByRevision.keySet().stream().sorted().toList()).stream()
                .flatMap(batch -> entityManager
                        .createQuery(
                                "select r.id, r.at, r.user, r.reason, r.channel, r.file from Revision r where r.id in :ids",
                                Object[].class)
                        .setParameter("ids", batch)
                        .getResultList()
                        .stream())
                .map(row -> new HistoryEntry(
                        (Long) row[0],
                        (Instant) row[1],
                        (String) row[2],
                        (String) row[3],
                        Channel.valueOf((String) row[4]),
                        (String) row[5],
                        requireNonNull(actionsByRevision.get((Long) row[0])),
                        List.of(),
                        List.of()))
                .toList();
    }

    private AuditQuery rowsOf(Class<?> entity) {
        return AuditReaderFactory.get(entityManager).createQuery().forRevisionsOfEntity(entity, true, true);
    }

    private static List<Long> distinct(List<Touch> touches, Function<Touch, Long> part) {
        return Batches.padded(touches.stream().map(part).distinct().toList());
    }

    private static List<Touch> touches(AuditQuery query) {
        query.addProjection(AuditEntity.revisionNumber())
                .addProjection(ID)
                .addProjection(AuditEntity.revisionType())
                .addProjection(AuditEntity.property("version"));
        return run(query).stream()
                .map(row -> new Touch((Long) row[0], (Long) row[1], action((RevisionType) row[2]), (Integer) row[3]))
                .toList();
    }

    private static AuditProperty<Object> columnOf(Field field) {
        if (field.name().equals("id")) {
            return ID;
        }
        if (field.isLoose()) {
            return AuditEntity.property(field.name());
        }
        return AuditEntity.property(field.kind() == Kind.REFERENCE ? field.attribute() + "_id" : field.attribute());
    }

    private static List<Object[]> run(AuditQuery query) {
        List<?> rows = query.getResultList();
        return rows.stream().map(Object[].class::cast).toList();
    }

    private static Action action(RevisionType type) {
        return switch (type) {
            case ADD -> Action.CREATED;
            case MOD -> Action.UPDATED;
            case DEL -> Action.DELETED;
        };
    }
}
