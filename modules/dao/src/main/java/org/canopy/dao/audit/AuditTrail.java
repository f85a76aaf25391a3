package org.canopy.dao.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dto.access.Channel;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.history.RevisionEntity;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.query.AuditEntity;
import org.hibernate.envers.query.AuditQuery;
import org.hibernate.envers.query.criteria.AuditProperty;
import org.jspecify.annotations.Nullable;

/** Reads history. No other class uses Envers' reader, which Hibernate 8 replaces. */
@ApplicationScoped
public class AuditTrail {
    public record Touch(long revision, long id) {}

    @PersistenceContext
    EntityManager entityManager;

    public <E, D extends Dto> Optional<RecordHistory<D>> of(
            Class<E> entityClass, long id, RecordType<D> type, Function<E, D> toDto) {
        List<?> rows = AuditReaderFactory.get(entityManager)
                .createQuery()
                .forRevisionsOfEntity(entityClass, false, true)
                .add(AuditEntity.id().eq(id))
                .addOrder(AuditEntity.revisionNumber().desc())
                .getResultList();
        List<RecordHistory.Step<D>> steps = new ArrayList<>();
        for (Object row : rows) {
            Object[] parts = (Object[]) row;
            E entity = entityClass.cast(parts[0]);
            RevisionEntity revision = (RevisionEntity) parts[1];
            steps.add(new RecordHistory.Step<>(
                    entry(revision, action((RevisionType) parts[2])),
                    ((BaseEntity) entity).getVersion(),
                    () -> toDto.apply(entity)));
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(new RecordHistory<>(type, steps));
    }

    /** The values of these fields after a revision: of all records, or of those whose {@code where} is one of the ids. */
    public List<Object[]> rowsAt(
            Class<?> entity, List<Field> fields, long revision, @Nullable Field where, List<Long> ids) {
        if (revision < 1) {
            return List.of();
        }
        AuditQuery query = AuditReaderFactory.get(entityManager).createQuery().forEntitiesAtRevision(entity, revision);
        fields.forEach(field -> query.addProjection(columnOf(field)));
        if (where != null) {
            query.add(columnOf(where).in(ids));
        }
        return rowsOf(query);
    }

    /** The history rows whose field has this value; without a field, those of this revision. */
    public List<Touch> touches(Class<?> entity, @Nullable Field where, long value) {
        AuditQuery query = AuditReaderFactory.get(entityManager)
                .createQuery()
                .forRevisionsOfEntity(entity, false, true)
                .addProjection(AuditEntity.revisionNumber())
                .addProjection(AuditEntity.id())
                .add(
                        where == null
                                ? AuditEntity.revisionNumber().eq(value)
                                : columnOf(where).eq(value));
        return rowsOf(query).stream()
                .map(row -> new Touch((Long) row[0], (Long) row[1]))
                .toList();
    }

    private static AuditProperty<Object> columnOf(Field field) {
        if (field.name().equals("id")) {
            return new AuditProperty<>(null, configuration -> configuration.getOriginalIdPropertyName() + ".id");
        }
        return AuditEntity.property(field.kind() == Kind.REFERENCE ? field.attribute() + "_id" : field.attribute());
    }

    private static List<Object[]> rowsOf(AuditQuery query) {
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

    public static HistoryEntry entry(RevisionEntity revision, Action action) {
        return new HistoryEntry(
                revision.getId(),
                revision.getAt(),
                revision.getUser(),
                revision.getReason(),
                Channel.valueOf(revision.getChannel()),
                revision.getFile(),
                action,
                List.of(),
                List.of());
    }
}
