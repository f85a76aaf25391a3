package org.canopy.web.locks;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.locks.LockManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Frame;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** The locks that a page shows, read once for a request. */
@Named
@RequestScoped
public class Locks {

    public record Banner(LockDto lock, Cell since, boolean own, boolean liftable) {}

    private final Map<Place, List<LockDto>> live = new HashMap<>();

    @Inject
    Work work;

    @Inject
    Frame frame;

    @Inject
    Managers managers;

    @Inject
    LockManager manager;

    /** Those on the page's bus, catalog or record. The user's own leases need no mention. */
    public List<Banner> banners() {
        Optional<RecordType<?>> table = Optional.ofNullable(work.route().table())
                .flatMap(managers::named)
                .map(Manager::type);
        return liveNear(work.place()).stream()
                .filter(lock -> lock.scope() == LockDto.Scope.BUS
                        ? Objects.equals(lock.busId(), work.place().busId()) && frame.isOnBus()
                        : !lock.isHeldBy(work.actor())
                                && table.filter(type ->
                                                lock.covers(type, work.route().id(), work.place()))
                                        .isPresent())
                .collect(toMap(
                        LockDto::holding, Function.identity(), (first, fromAnotherTab) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .map(lock -> new Banner(
                        lock,
                        new Cell.Time(lock.since()),
                        lock.isHeldBy(work.actor()),
                        manager.mayLift(work.actor(), lock)))
                .toList();
    }

    /** Another user's lock on this record, which has no id yet if it is new. */
    public Optional<LockDto> inTheWay(RecordType<?> type, @Nullable Long id, Place place) {
        return liveNear(place).stream()
                .filter(lock -> lock.holdsAgainst(work.actor()) && lock.covers(type, id, place))
                .findFirst();
    }

    /** A button that was drawn before the lock came still works, so that the manager can say what is in the way. */
    public boolean allowButtonFor(RecordType<?> type, @Nullable Long id, Place place) {
        return !Faces.isRenderResponse() || inTheWay(type, id, place).isEmpty();
    }

    public boolean mayCheckOut() {
        return work.actor().may(Right.EDIT_NETWORK, work.place())
                && (!Faces.isRenderResponse() || banners().isEmpty());
    }

    /** Most pages are about the chosen bus alone, and need not read the locks of everyone in the company. */
    private List<LockDto> liveNear(Place place) {
        boolean elsewhere =
                place.busId() != null && !place.busId().equals(work.place().busId());
        return live.computeIfAbsent(
                elsewhere || work.bus() == null ? Place.COMPANY : work.place(),
                scope -> manager.live(work.context().at(scope)));
    }
}
