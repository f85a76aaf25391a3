package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.Past;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Deed;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehiclePart;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.history.Snapshots;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.WritableTables;

/** Plans how to take back one revision. Only the fields that it changed go back, so later work on others stays. */
@ApplicationScoped
class Reversals {
    @Inject
    Managers managers;

    @Inject
    WritableTables tables;

    @Inject
    Controllers controllers;

    @Inject
    ChangeManager changeLog;

    @Inject
    Snapshots snapshots;

    @Inject
    LaterWork laterWork;

    public void plan(UndoPlan plan, long reverted) {
        changeLog.get(plan.context(), reverted);
        Set<Place> places = new HashSet<>();
        // All rights come before any planning, whose obstacles name records.
        List<Runnable> planning = plan.changes().tables().all().stream()
                .map(type -> prepare(plan, type, reverted, places))
                .toList();
        plan.lock(places);
        planning.forEach(Runnable::run);
        if (plan.changes().changedTables().isEmpty()) {
            plan.warnings().forEach(plan::obstruct);
        }
        plan.write()
                .describe(Headline.of(Deed.REVERTED, Long.toString(reverted)))
                .tolerate(Tolerance.asIn(() -> snapshots.at(plan.write().changedBuses(), reverted - 1)));
    }

    private <D extends Dto> Runnable prepare(UndoPlan plan, RecordType<D> type, long reverted, Set<Place> places) {
        Manager<D> table = managers.of(type);
        List<Past.Transition<D>> made = controllers.of(type).past().changesIn(reverted);
        boolean backWithItsBus = type.isFrozen() && made.stream().allMatch(change -> change.after() == null);
        if (!table.canBeUndone() && !backWithItsBus) {
            return () -> made.stream().findAny().ifPresent(change -> plan.warn(Phrase.of("undo.never", type.title())));
        }
        Map<Long, Place> placeById =
                table.placesOf(made.stream().map(Past.Transition::record).toList());
        made.stream()
                .map(change -> new RowChange<>(type, change.after(), change.before()))
                .collect(groupingBy(
                        back -> requireNonNull(placeById.get(back.record().id()))))
                .forEach((place, backs) ->
                        tables.of(type).requireRights(plan.context().at(place), backs));
        places.addAll(placeById.values());
        return () -> {
            plan.changes().all(type, Filter.in("id", placeById.keySet()));
            boolean ofBuses = places.stream().anyMatch(place -> place.busId() != null);
            made.stream()
                    .filter(change -> !(ofBuses && hasLapsed(plan.changes(), type, change)))
                    .forEach(change -> revert(plan, type, change));
        };
    }

    /** A vehicle's parts only follow its buses, so later work on them must not stand in the way of an undo there. */
    private static <D extends Dto> boolean hasLapsed(ChangeSet changes, RecordType<D> type, Past.Transition<D> change) {
        if (!(change.record() instanceof VehiclePart part)) {
            return false;
        }
        VehicleDto vehicle =
                changes.find(RecordType.of(VehicleDto.class), part.vehicleId()).orElse(null);
        return vehicle == null
                || !type.changes(change.after(), changes.find(type, part.id()).orElse(null))
                        .isEmpty()
                || (change.before() != null
                        && change.after() != null
                        && !type.references().stream()
                                .flatMap(field -> field.scope().stream())
                                .allMatch(bus -> vehicle.busIds().containsAll(bus.idsIn(part))));
    }

    private <D extends Dto> void revert(UndoPlan plan, RecordType<D> type, Past.Transition<D> change) {
        D before = change.before();
        D after = change.after();
        D now = plan.changes().find(type, change.record().id()).orElse(null);
        if (before != null && after != null && now != null) {
            plan.put(withoutChanges(plan, type, type.changes(before, after), now));
        } else if (type.changes(after, now).stream().allMatch(Reversals::isIncidental)) {
            if (before == null) {
                plan.changes().delete(change.record());
            } else {
                plan.put(before);
            }
        } else if (!type.changes(before, now).isEmpty()) {
            plan.obstruct(laterWork.on(
                    RecordKey.of(change.record()),
                    type.labelOf(change.record()),
                    now == null ? "undo.deletedSince" : "undo.changedSince",
                    ""));
        }
    }

    private <D extends Dto> D withoutChanges(UndoPlan plan, RecordType<D> type, List<Change> changes, D now) {
        Values values = type.valuesOf(now);
        for (Change change : changes) {
            Object present = values.get(change.field());
            if (Objects.equals(present, change.after())) {
                values = values.with(change.field(), change.before());
            } else if (present instanceof Texts texts
                    && change.before() instanceof Texts before
                    && change.after() instanceof Texts after
                    && texts.withoutChange(before, after).isPresent()) {
                values = values.with(
                        change.field(), texts.withoutChange(before, after).get());
            } else if (!Objects.equals(present, change.before()) && !isIncidental(change)) {
                plan.obstruct(laterWork.on(
                        RecordKey.of(now),
                        type.labelOf(now),
                        "undo.fieldChangedSince",
                        type.field(change.field()).title()));
            }
        }
        return type.build(values);
    }

    private static boolean isIncidental(Change change) {
        return change.field().equals("position") && change.before() != null && change.after() != null;
    }
}
