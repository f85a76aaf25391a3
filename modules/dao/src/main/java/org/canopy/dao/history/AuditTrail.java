package org.canopy.dao.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.history.RevisionEntity;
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
                    Revisions.entry(revision, action((RevisionType) parts[2])),
                    ((BaseEntity) entity).getVersion(),
                    () -> toDto.apply(entity)));
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(new RecordHistory<>(type, steps));
    }

    private static Action action(RevisionType type) {
        return switch (type) {
            case ADD -> Action.CREATED;
            case MOD -> Action.UPDATED;
            case DEL -> Action.DELETED;
        };
    }
}
