package org.canopy.managers.writing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.locks.LockController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.rules.Storable;

/** What a write needs besides being sound: its user's rights, the buses to itself, nobody's lock, and perhaps a review and a reason. */
@ApplicationScoped
class Guards {
    @Inject
    WritableTables tables;

    @Inject
    Controller<BusDto> buses;

    @Inject
    LockController locks;

    @Inject
    Revisions revisions;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    PreviewState preview;

    @Inject
    ReviewGuard review;

    static void requireWriter(WorkContext context) {
        if (context.actor().readOnly()) {
            throw new ForbiddenException(Phrase.of("token.readOnly"));
        }
        Optional<Phrase> fault = context.reason().length() > WorkContext.REASON_LENGTH
                ? Optional.of(Phrase.of("invalid.tooLong", WorkContext.REASON_LENGTH))
                : Storable.ofText(context.reason());
        if (fault.isPresent()) {
            throw new InvalidException(Problem.inField("reason", fault.get()));
        }
    }

    /** In the order of their ids, so that two writers cannot wait for each other. */
    public void lockBuses(List<Long> busIds) {
        if (!preview.isActive()) {
            busIds.stream().sorted().forEach(unitOfWork::lockBus);
        }
    }

    public long lastRevisionOf(Set<Long> busIds) {
        return busIds.stream().mapToLong(revisions::lastOfBus).max().orElse(0);
    }

    /** What only follows needs no right of its own, and whoever may create a bus may fill it. */
    public void requireRights(Write write) {
        write.changes().changedTables().forEach(type -> requireRights(write, type));
    }

    /** Everyone's locks on what the write changes.  */
    public List<LockDto> locksOn(Write write) {
        ChangeSet changes = write.changes();
        Set<Long> busIds = write.busesAimedAt(change -> true);
        Map<String, RecordType<? extends Dto>> changed =
                changes.changedTables().stream().collect(toMap(RecordType::name, Function.identity()));
        return locks.live(Filter.in("busId", busIds).or(Filter.equal("busId", null))).stream()
                .filter(lock -> {
                    RecordType<? extends Dto> table = changed.get(lock.table());
                    Long id = lock.recordId();
                    return lock.scope() == LockDto.Scope.BUS
                            || (table != null
                                    && (id == null
                                            || changes.changeOf(table, id).isPresent()));
                })
                .toList();
    }

    /** A preview passes a protected bus, so that there is something to carry into a request. */
    public void requireReview(Write write) {
        review.requireDraftsLeftAlone(write);
        if (!preview.isActive()) {
            review.requireUnprotected(write);
        }
    }

    /** A release changes nothing on its bus. */
    public void requireReason(Write write) {
        Set<Long> busIds = write.context().reason().isBlank()
                ? busesOf(
                        write, change -> write.isAsked(change) && !change.type().isFrozen())
                : Set.of();
        if (!busIds.isEmpty() && buses.count(Filter.in("id", busIds).and(Filter.equal("reasonRequired", true))) > 0) {
            throw new InvalidException(Problem.inField("reason", Phrase.of("invalid.reasonRequired")));
        }
    }

    private <D extends Dto> void requireRights(Write write, RecordType<D> type) {
        write.changes().changes(type).stream()
                .filter(write::isAsked)
                .collect(groupingBy(change -> write.placeOf(change.record()), LinkedHashMap::new, Collectors.toList()))
                .forEach((place, changes) -> {
                    Long busId = place.busId();
                    if (busId == null || !ChangeSet.isTemporary(busId) || !type.has("busId")) {
                        tables.of(type).requireRights(write.context().at(place), changes);
                    }
                });
    }

    static Set<Long> busesOf(Write write, Predicate<RowChange<? extends Dto>> counted) {
        return write.changes()
                .changes()
                .filter(counted)
                .map(change -> write.placeOf(change.record()).busId())
                .filter(Objects::nonNull)
                .collect(toCollection(HashSet::new));
    }
}
