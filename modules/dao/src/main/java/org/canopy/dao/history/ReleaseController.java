package org.canopy.dao.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.FrozenBus;
import org.canopy.entities.history.ReleaseContentEntity;
import org.canopy.entities.history.ReleaseEntity;

@ApplicationScoped
public class ReleaseController extends GenericController<ReleaseEntity, ReleaseDto> {

    @PersistenceContext
    EntityManager entityManager;

    @Inject
    Controllers controllers;

    public ReleaseController() {
        super(ReleaseEntity.class, ReleaseDto.class);
    }

    /** Stores the copy, and answers its hash. */
    public String freeze(Snapshot snapshot) {
        return store(ReleaseFormat.write(snapshot));
    }

    public String store(ReleaseFormat.Frozen frozen) {
        if (entityManager.find(ReleaseContentEntity.class, frozen.hash()) == null) {
            entityManager.persist(new ReleaseContentEntity(frozen.hash(), frozen.content()));
        }
        return frozen.hash();
    }

    public Snapshot thaw(String hash) {
        byte[] content = entityManager.find(ReleaseContentEntity.class, hash).getContent();
        RecordType<FrozenBus> frozenBuses = RecordType.of(FrozenBus.class);
        return ReleaseFormat.read(
                new ReleaseFormat.Frozen(hash, content),
                table -> table.equals(frozenBuses.name())
                        ? frozenBuses
                        : controllers.named(table).type());
    }
}
