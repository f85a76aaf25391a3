package org.canopy.dao.locks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.Filter;
import org.canopy.entities.locks.LockEntity;

/** Its type keeps it out of the company's tables. Locks have no history, so a statement may change them. */
@ApplicationScoped
@Typed(LockController.class)
public class LockController extends GenericController<LockEntity, LockDto> {
    @PersistenceContext
    EntityManager entityManager;

    public LockController() {
        super(LockEntity.class, LockDto.class);
    }

    /** The matches that have not expired. */
    public List<LockDto> live(Filter filter) {
        Instant now = Instant.now();
        return all(filter).stream()
                .filter(lock -> lock.expiresAt() == null || !lock.expiresAt().isBefore(now))
                .toList();
    }

    /** False if the lock is gone. */
    public boolean extend(long id, Instant expiresAt) {
        return entityManager
                        .createQuery("update Lock set expiresAt = :expiresAt where id = :id")
                        .setParameter("expiresAt", expiresAt)
                        .setParameter("id", id)
                        .executeUpdate()
                > 0;
    }

    /** A save and the closing of its page both drop the same lease, in any order. */
    @Override
    public void delete(Filter filter) {
        Set<Long> ids = ids(filter);
        if (!ids.isEmpty()) {
            entityManager
                    .createQuery("delete from Lock where id in :ids")
                    .setParameter("ids", ids)
                    .executeUpdate();
        }
    }
}
