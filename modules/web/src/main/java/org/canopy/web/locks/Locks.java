package org.canopy.web.locks;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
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

    private @Nullable List<LockDto> live;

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
        return live().stream()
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
        return live().stream()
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

    private List<LockDto> live() {
        if (live == null) {
            live = manager.live(work.everywhere());
        }
        return live;
    }
}
