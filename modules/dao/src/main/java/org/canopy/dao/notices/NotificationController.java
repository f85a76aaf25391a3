package org.canopy.dao.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.notices.NotificationDto;
import org.canopy.entities.notices.NotificationEntity;
import org.jspecify.annotations.Nullable;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(NotificationController.class)
public class NotificationController extends GenericController<NotificationEntity, NotificationDto> {

    @PersistenceContext
    EntityManager entityManager;

    public NotificationController() {
        super(NotificationEntity.class, NotificationDto.class);
    }

    /** Every page asks. */
    public long countUnread(Actor reader) {
        return entityManager
                .createQuery(
                        "select siteId, count(*) from Notification where userId = :userId and read = false group by siteId",
                        Object[].class)
                .setParameter("userId", reader.userId())
                .getResultList()
                .stream()
                .filter(site -> reader.may(Right.READ_SITE, Place.site((Long) site[0])))
                .mapToLong(site -> (Long) site[1])
                .sum();
    }

    /** It leaves the version alone, and so never gets in the way of the mail. */
    public void markRead(List<Long> ids) {
        entityManager
                .createQuery("update Notification set read = true where id in :ids")
                .setParameter("ids", ids)
                .executeUpdate();
    }

    /** Null ends the mail. */
    public void scheduleMail(List<Long> ids, @Nullable Instant mailAt, int attempts) {
        entityManager
                .createQuery("update Notification set mailAt = :mailAt, mailAttempts = :attempts where id in :ids")
                .setParameter("mailAt", mailAt)
                .setParameter("attempts", attempts)
                .setParameter("ids", ids)
                .executeUpdate();
    }

    public void forgetBefore(Instant time) {
        entityManager
                .createQuery("delete from Notification where at < :time")
                .setParameter("time", time)
                .executeUpdate();
    }
}
