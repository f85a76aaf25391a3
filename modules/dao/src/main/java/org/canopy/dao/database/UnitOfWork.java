package org.canopy.dao.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PessimisticLockException;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dao.capacity.BusQueues;
import org.canopy.dao.capacity.BusTurns;
import org.canopy.dao.capacity.Errand;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.RecordType;
import org.hibernate.Session;
import org.hibernate.exception.ConstraintViolationException;

/** What applies to the current transaction as a whole. */
@ApplicationScoped
public class UnitOfWork {
    private static final int MARIADB_DUPLICATE = 1062;
    private static final int MANY_ROWS = 100;

    @PersistenceContext
    EntityManager entityManager;

    /** Waits for other writers of the bus, and forgets what was read before, since they may have changed it. */
    public void lockBus(long busId) {
        BusTurns.claim(busId);
        entityManager.clear();
        List<Long> locked;
        try {
            locked = entityManager
                    .createQuery("select id from Bus where id = :id", Long.class)
                    .setParameter("id", busId)
                    .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                    .getResultList();
        } catch (PessimisticLockException | LockTimeoutException e) {
            throw BusQueues.tooSlow();
        }
        if (locked.isEmpty()) {
            throw new NotFoundException(
                    Phrase.of("refusal.notFound", RecordType.of(BusDto.class).singular(), busId));
        }
        Errand.runToEnd();
    }

    /** Lets all queries see the same state, without making anyone wait. Comes before the first query. */
    public void readOneState() {
        entityManager
                .unwrap(Session.class)
                .doWork(connection -> DatabaseKind.of(connection).readOneState(connection));
    }

    /** Writes the changes. Managers check first, so the database objects only to the loser of a race. */
    public void flush() {
        try {
            entityManager.flush();
        } catch (OptimisticLockException e) {
            throw new StaleException(Phrase.of("refusal.raced"), List.of());
        } catch (ConstraintViolationException e) {
            throw isDuplicate(e) ? new DuplicateException() : new InUseException(Phrase.of("refusal.referenced"));
        }
    }

    /** Drops the changes that were not flushed. */
    public void discard() {
        entityManager.clear();
    }

    /** Each flush checks all rows in the session for changes. A few are worth keeping, to be updated without another query. */
    public void forgetIfMany(int rows) {
        if (rows > MANY_ROWS) {
            discard();
        }
    }

    /** Hibernate tells the kind of a constraint only for some databases. MariaDB has one SQL state for all. */
    private static boolean isDuplicate(ConstraintViolationException violation) {
        return "23505".equals(violation.getSQLState()) || violation.getErrorCode() == MARIADB_DUPLICATE;
    }
}
