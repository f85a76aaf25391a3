package org.canopy.dao.webhooks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.entities.webhooks.DeliveryEntity;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(DeliveryController.class)
public class DeliveryController extends GenericController<DeliveryEntity, DeliveryDto> {

    @PersistenceContext
    EntityManager entityManager;

    public DeliveryController() {
        super(DeliveryEntity.class, DeliveryDto.class);
    }

    public void forgetBefore(Instant time) {
        entityManager
                .createQuery("delete from Delivery where at < :time ")
                .setParameter("time", time)
                .executeUpdate();
    }
}
