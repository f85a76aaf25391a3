package org.canopy.dao.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import org.canopy.dto.schema.Texts;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;
import org.mapstruct.TargetType;

/** Converts references and translated texts for all mappers. */
@ApplicationScoped
public class Conversions {
    @PersistenceContext
    EntityManager entityManager;

    public @Nullable Long toId(@Nullable BaseEntity entity) {
        return entity == null ? null : entity.getId();
    }

    public <E extends BaseEntity> @Nullable E toEntity(@Nullable Long id, @TargetType Class<E> type) {
        return id == null ? null : entityManager.getReference(type, id);
    }

    public Texts toTexts(Map<String, String> byLanguage) {
        return new Texts(byLanguage);
    }

    public Map<String, String> toMap(Texts texts) {
        return texts.byLanguage();
    }
}
