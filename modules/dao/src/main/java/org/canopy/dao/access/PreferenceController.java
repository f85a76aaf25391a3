package org.canopy.dao.access;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import org.canopy.entities.access.PreferenceEntity;
import org.canopy.entities.access.UserEntity;

@ApplicationScoped
public class PreferenceController {
    @PersistenceContext
    EntityManager entityManager;

    public Map<String, String> of(long userId) {
        return rowsOf(userId).stream().collect(toMap(row -> row.getId().name(), PreferenceEntity::getContent));
    }

    /** An empty content removes the preference. */
    public void set(long userId, String name, String content) {
        // Two tabs may both set one for the first time.
        entityManager.find(UserEntity.class, userId, LockModeType.PESSIMISTIC_WRITE);
        PreferenceEntity row =
                entityManager.merge(new PreferenceEntity(new PreferenceEntity.Key(userId, name), content));
        if (content.isEmpty()) {
            entityManager.remove(row);
        }
    }

    private List<PreferenceEntity> rowsOf(long userId) {
        return entityManager
                .createQuery("from Preference where id.userId = :userId", PreferenceEntity.class)
                .setParameter("userId", userId)
                .getResultList();
    }
}
