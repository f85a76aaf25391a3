package org.canopy.dao.requests;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.entities.requests.ChangeRequestEntity;
import org.canopy.entities.requests.DraftOriginsEntity;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(ChangeRequestController.class)
public class ChangeRequestController extends GenericController<ChangeRequestEntity, ChangeRequestDto> {

    @PersistenceContext
    EntityManager entityManager;

    public ChangeRequestController() {
        super(ChangeRequestEntity.class, ChangeRequestDto.class);
    }

    /** By table, the ids of a draft's records with the ids of their originals. */
    public Map<String, Map<Long, Long>> originsOf(long draftBusId) {
        return entityManager.find(DraftOriginsEntity.class, draftBusId).getOrigins();
    }

    public void setOrigins(long draftBusId, Map<String, Map<Long, Long>> origins) {
        entityManager.merge(new DraftOriginsEntity(draftBusId, origins));
        entityManager.flush();
    }
}
