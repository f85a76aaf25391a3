package org.canopy.dao.network;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.BusDto;
import org.canopy.entities.network.BusEntity;

@ApplicationScoped
public class BusController extends GenericController<BusEntity, BusDto> {
    @PersistenceContext
    EntityManager entityManager;

    public BusController() {
        super(BusEntity.class, BusDto.class);
    }

    /** By the ids of those buses that exist. It loads no bus, whose definitions can be large. */
    public Map<Long, Place> placesOf(Set<Long> busIds) {
        return busIds.isEmpty()
                ? Map.of()
                : entityManager
                        .createQuery("select site.id, id, draftOf from Bus where id in :ids", Place.class)
                        .setParameter("ids", busIds)
                        .getResultList()
                        .stream()
                        .collect(toMap(Place::busId, Function.identity()));
    }
}
