package org.canopy.dao.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import org.canopy.entities.access.SignInFailureEntity;

/** The wrong passwords of the last while, which all servers count together. A slot stands for a login. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class SignInFailures {
    public record Failures(int count, Instant last) {}

    @PersistenceContext
    EntityManager entityManager;

    public Optional<Failures> of(int slot) {
        return Optional.ofNullable(entityManager.find(SignInFailureEntity.class, slot))
                .map(row -> new Failures(row.getFailures(), row.getLastAt()));
    }

    /** Also forgets the logins that have been quiet since that time. */
    public void put(int slot, Failures failures, Instant quietSince) {
        entityManager
                .createQuery("delete from SignInFailure where lastAt < :quiet and slot <> :slot")
                .setParameter("quiet", quietSince)
                .setParameter("slot", slot)
                .executeUpdate();
        entityManager.merge(new SignInFailureEntity(slot, failures.count(), failures.last()));
    }

    public void clear(int slot) {
        entityManager
                .createQuery("delete from SignInFailure where slot = :slot")
                .setParameter("slot", slot)
                .executeUpdate();
    }
}
