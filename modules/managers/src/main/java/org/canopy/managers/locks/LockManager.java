package org.canopy.managers.locks;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.locks.LockController;
import org.canopy.dao.network.BusController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.writing.Writer;

/** Shows and breaks locks of all kinds, and checks out buses. */
@Gate
@ApplicationScoped
@Transactional
public class LockManager {
    @Inject
    Managers managers;

    @Inject
    BusManager buses;

    @Inject
    BusController places;

    @Inject
    LockController locks;

    @Inject
    Writer writer;

    @Inject
    SecurityLog log;

    /** The locks on what the user may read, leaving out other buses than the context's. There are few: people hold them. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public List<LockDto> live(WorkContext context) {
        Long busId = context.place().busId();
        Filter near = busId == null
                ? Filter.everything()
                : Filter.equal("busId", busId).or(Filter.equal("busId", null));
        return locks.live(near).stream()
                .filter(lock -> maySee(context.actor(), lock))
                .toList();
    }

    /** Keeps everyone else from changing the bus until it is checked in. The context's reason tells them why. */
    public LockDto checkOut(WorkContext context, long busId) {
        BusDto bus = buses.get(context, busId);
        Actor actor = context.actor();
        actor.require(Right.EDIT_NETWORK, bus.place());
        writer.admit(context.at(bus.place()));
        List<LockDto> held = locks.live(Filter.equal("busId", busId));
        for (LockDto lock : held) {
            if (!lock.isHeldBy(actor)) {
                throw lock.refusal();
            }
        }
        return held.stream()
                .filter(lock -> lock.scope() == LockDto.Scope.BUS)
                .findFirst()
                .orElseGet(() -> locks.save(new LockDto(
                        0,
                        0,
                        LockDto.Scope.BUS,
                        buses.type().name(),
                        busId,
                        bus.name(),
                        bus.siteId(),
                        busId,
                        requireNonNull(actor.userId()),
                        actor.name(),
                        context.reason(),
                        Instant.now().truncatedTo(ChronoUnit.MILLIS),
                        null)));
    }

    /** Gives up one's own lock, or breaks another's. Then all that they hold on the same thing goes, as from a second tab. */
    public void lift(WorkContext context, long lockId) {
        LockDto lock = locks.live(Filter.equal("id", lockId)).stream()
                .filter(found -> maySee(context.actor(), found))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(Phrase.of("lock.gone")));
        // Not the bus's row: an import that holds it must not delay this.
        writer.admit(context.at(Place.COMPANY));
        if (!lock.isHeldBy(context.actor())) {
            context.actor().require(rightToBreak(lock), placeOf(lock));
            log.add(
                    SecurityEventDto.Event.LOCK_BROKEN,
                    context,
                    "%s %s. Holder: users/%d. %s. %s"
                            .formatted(
                                    lock.holding(),
                                    lock.since(),
                                    lock.userId(),
                                    log.nameOf(context, lock.place()),
                                    context.reason())
                            .strip());
        }
        locks.delete(Filter.like(
                locks.type().valuesOf(lock).only(Set.of("scope", "table", "recordId", "userId")::contains)));
    }

    public boolean mayLift(Actor actor, LockDto lock) {
        return lock.isHeldBy(actor) || actor.may(rightToBreak(lock), placeOf(lock));
    }

    private Right rightToBreak(LockDto lock) {
        // Everyone works in a draft, so nobody can keep the others out of it.
        return lock.busId() != null ? Right.CONFIGURE_BUS : policyOf(lock).change();
    }

    private boolean maySee(Actor actor, LockDto lock) {
        return actor.may(policyOf(lock).read(), lock.place()) || (lock.isHeldBy(actor) && lock.siteId() == null);
    }

    private Policy policyOf(LockDto lock) {
        return managers.named(lock.table()).orElseThrow().policy();
    }

    /** A lock does not know whether its bus is a draft. */
    private Place placeOf(LockDto lock) {
        Long busId = lock.busId();
        return busId == null ? lock.place() : places.placesOf(Set.of(busId)).getOrDefault(busId, lock.place());
    }
}
