package org.canopy.dao.history;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.history.RevisionEntity;
import org.canopy.entities.history.RevisionEntity_;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.query.AuditEntity;

/** Reads history. No other class uses Envers' reader, which Hibernate 8 replaces. */
@ApplicationScoped
public class AuditTrail {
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
                    entry(revision, (RevisionType) parts[2]),
                    new Place(revision.getSiteId(), revision.getBusId()),
                    ((BaseEntity) entity).getVersion(),
                    () -> toDto.apply(entity)));
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(new RecordHistory<>(type, steps));
    }

    /** 0 if there is none. */
    public long lastRevisionOfBus(long busId) {
        return lastRevision(RevisionEntity_.busId, busId);
    }

    public boolean hasChangesBy(long userId) {
        return lastRevision(RevisionEntity_.userId, userId) > 0;
    }

    private long lastRevision(SingularAttribute<RevisionEntity, Long> attribute, long id) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        CriteriaQuery<Long> query = builder.createQuery(Long.class);
        Root<RevisionEntity> revision = query.from(RevisionEntity.class);
        query.select(builder.max(revision.get(RevisionEntity_.id))).where(builder.equal(revision.get(attribute), id));
        return requireNonNullElse(entityManager.createQuery(query).getSingleResult(), 0L);
    }

    private static HistoryEntry entry(RevisionEntity revision, RevisionType type) {
        Action action = switch (type) {
            case ADD -> Action.CREATED;
            case MOD -> Action.UPDATED;
            case DEL -> Action.DELETED;
        };
        return new HistoryEntry(
                revision.getId(),
                revision.getMadeAt(),
                revision.getLogin(),
                revision.getReason(),
                Channel.valueOf(revision.getChannel()),
                revision.getFileName(),
                action,
                List.of());
    }
}
