package org.canopy.managers.locks;

import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.locks.LockController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;

/**
 * Makes locks hold for one transaction. It watches the versions of the locked records, so it does not matter which way a
 * change takes: an edit, an import, or the deletion of an owner.
 */
@TransactionScoped
public class LockGuard implements Serializable {
    private record Watch(LockDto lock, boolean foreign, Optional<Integer> version) {}

    private final Set<Place> entered = new HashSet<>();
    private final List<Watch> watches = new ArrayList<>();

    @Inject
    LockController locks;

    @Inject
    Controllers controllers;

    /** Refuses a write to a bus that someone else has checked out. A write to a site can reach all its buses. */
    public void enter(WorkContext context) {
        Place place = context.place();
        if (!entered.add(place)) {
            return;
        }
        for (LockDto lock : locks.live(
                place.busId() == null
                        ? Filter.equal("siteId", place.siteId())
                        : Filter.equal("busId", place.busId()))) {
            boolean foreign = lock.holdsAgainst(context.actor());
            if (foreign && lock.scope() == LockDto.Scope.BUS && place.busId() != null) {
                throw lock.refusal();
            }
            watches.add(new Watch(lock, foreign, versionOf(lock)));
        }
    }

    /** Refuses a write to a catalog that someone else is editing. */
    public void touch(RecordType<?> type) {
        for (Watch watch : watches) {
            if (watch.foreign() && watch.lock().covers(type, null, Place.COMPANY)) {
                throw watch.lock().refusal();
            }
        }
    }

    void check(@Observes(notifyObserver = Reception.IF_EXISTS) UnitOfWork.Flushed flush) {
        for (Watch watch : watches) {
            Optional<Integer> version = versionOf(watch.lock());
            if (version.equals(watch.version())) {
                continue;
            }
            if (watch.foreign()) {
                throw watch.lock().refusal();
            }
            if (version.isEmpty()) {
                locks.delete(Filter.equal("id", watch.lock().id()));
            }
        }
    }

    private Optional<Integer> versionOf(LockDto lock) {
        return Optional.ofNullable(lock.recordId())
                .flatMap(id -> controllers.named(lock.table()).versionOf(id));
    }
}
