package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Past;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Journal;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.Rehearsals;
import org.canopy.managers.generic.Subjects;
import org.canopy.managers.generic.Writes;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.history.ReleaseManager;
import org.canopy.managers.history.Snapshots;
import org.jspecify.annotations.Nullable;

/** Takes changes back, as a new revision: all of them, or nothing if later work is in the way. */
@Gate
@ApplicationScoped
public class UndoManager {

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    ChangeManager changeLog;

    @Inject
    ReleaseManager releases;

    @Inject
    ReleaseController frozen;

    @Inject
    Snapshots snapshots;

    @Inject
    Revisions revisions;

    @Inject
    RevisionStamp revision;

    @Inject
    Subjects subjects;

    @Inject
    Planner planner;

    @Inject
    SharedRows sharedRows;

    @Inject
    Execution execution;

    @Inject
    Rehearsals rehearsals;

    @Inject
    Journal journal;

    @Inject
    Writes writes;

    /** Says what {@link #commit} would do now, or refuses as that would. */
    public UndoReport preview(WorkContext context, Undo undo) {
        return rehearsals.of(() -> commit(context, undo, null));
    }

    /** The plan is that of the preview which the user confirmed, or null without one. */
    @Transactional
    public UndoReport commit(WorkContext user, Undo undo, @Nullable String seenPlan) {
        WorkContext context = user.at(Place.COMPANY);
        Plan plan = new Plan();
        Runnable write = undo instanceof Undo.Restore restore
                ? plan(context, plan, tableNamed(restore.table()), restore)
                : undo instanceof Undo.ToRelease release
                        ? plan(context, plan, release)
                        : plan(context, plan, ((Undo.Revert) undo).revision());
        sharedRows.provide(plan);
        plan.requireNoObstacle();
        String fingerprint = plan.fingerprint();
        if (seenPlan != null && !seenPlan.equals(fingerprint)) {
            throw new StaleException(Phrase.of("undo.stale"), List.of());
        }
        return new UndoReport(
                plan.steps().isEmpty() ? List.of() : journal.of(context, write), plan.warnings(), fingerprint);
    }

    private <D extends Dto> Runnable plan(WorkContext context, Plan plan, Manager<D> table, Undo.Restore undo) {
        RecordType<D> type = table.type();
        D last = table.getEver(context, undo.id());
        Place place = table.placeOf(last);
        if (!table.canBeUndone()) {
            throw new InvalidException(Phrase.of("undo.never", type.title()), List.of());
        }
        boolean exists = table.find(context, undo.id()).isPresent();
        context.actor()
                .require(
                        exists || last instanceof BusDto
                                ? table.policy().change()
                                : table.policy().create(),
                        place);
        lockLive(Stream.ofNullable(place.busId()));

        long then = revisionToRestore(type, last, undo.revision(), exists);
        D wanted = controllers
                .of(type)
                .past()
                .at(then, undo.id())
                .orElseThrow(() ->
                        new NotFoundException(Phrase.of("history.notThen", type.singular(), type.labelOf(last), then)));
        planner.restore(plan, type, wanted, then);
        if ((wanted instanceof SiteDto || wanted instanceof BusDto) && !exists) {
            plan.warn(Phrase.of("undo.noGrants", type.singular(), type.labelOf(wanted)));
        }
        return () -> {
            revision.describe(Deed.RESTORED, "");
            revision.add(subjects.of(type, wanted, exists ? Action.UPDATED : Action.CREATED, place));
            execution.run(
                    context,
                    exists && isAlone(type) ? afterEditing(context, table, plan, undo.id()) : plan,
                    busId -> snapshots.at(busId, then));
        };
    }

    /** A record without parts is edited back, so what follows from it does: a node's messages, a type's signals. */
    private <D extends Dto> Plan afterEditing(WorkContext context, Manager<D> table, Plan plan, long id) {
        Plan shared = new Plan();
        plan.steps().stream().filter(step -> !step.type().equals(table.type())).forEach(shared::add);
        execution.run(context, shared, busId -> Optional.empty());
        D wanted = table.type()
                .javaType()
                .cast(plan.stepOn(table.type(), id).orElseThrow().record());
        Plan rest = new Plan();
        rest.add(new Step<>(table.type(), table.restore(context, wanted), wanted));
        return rest;
    }

    private boolean isAlone(RecordType<?> type) {
        return controllers.referrersOf(type).stream()
                .noneMatch(referrer -> referrer.field().goesWithTarget());
    }

    private <D extends Dto> long revisionToRestore(RecordType<D> type, D record, @Nullable Long asked, boolean exists) {
        Past<D> past = controllers.of(type).past();
        Set<Long> own = past.touching("id", record.id()).keySet();
        if (asked == null ? exists : !revisions.exists(asked)) {
            throw asked == null
                    ? new InvalidException(Problem.inField("revision", Phrase.of("invalid.required")))
                    : new NotFoundException(Phrase.of("history.notThen", type.singular(), type.labelOf(record), asked));
        }
        long then = asked == null ? Collections.max(own) : asked;
        return own.contains(then) && past.at(then, record.id()).isEmpty() ? then - 1 : then;
    }

    private Runnable plan(WorkContext context, Plan plan, Undo.ToRelease undo) {
        BusDto bus = managers.of(BusDto.class).get(context, undo.busId());
        context.actor().require(Right.ADMINISTER_BUS, bus.place());
        ReleaseDto release = releases.get(context.at(bus.place()), undo.releaseId());
        lockLive(Stream.of(bus.id()));

        Snapshot then = frozen.thaw(release);
        planner.restore(plan, then);
        then.tables().stream()
                .filter(table -> managers.of(table).policy().equals(Policy.CATALOG))
                .forEach(catalog -> warnOfChanged(plan, catalog, then));
        return () -> {
            revision.describe(Deed.RESTORED, release.name());
            execution.run(context, plan, busId -> Optional.of(then));
        };
    }

    private <D extends Dto> void warnOfChanged(Plan plan, RecordType<D> catalog, Snapshot release) {
        for (D then : release.all(catalog)) {
            controllers
                    .find(catalog, then.id())
                    .filter(now -> !catalog.changes(then, now).isEmpty())
                    .ifPresent(
                            now -> plan.warn(Phrase.of("undo.catalogStays", catalog.singular(), catalog.labelOf(now))));
        }
    }

    private Runnable plan(WorkContext context, Plan plan, long reverted) {
        changeLog.get(context, reverted);
        Set<Long> busIds = new HashSet<>();
        List<Runnable> planning = managers.all().stream()
                .map(table -> prepareRevert(context, plan, table, reverted, busIds))
                .toList();
        lockLive(busIds.stream());
        planning.forEach(Runnable::run);
        if (plan.steps().isEmpty() && !plan.warnings().isEmpty()) {
            plan.warnings().forEach(plan::obstruct);
        }
        return () -> {
            revision.describe(Deed.REVERTED, Long.toString(reverted));
            execution.run(context, plan, busId -> snapshots.at(busId, reverted - 1));
        };
    }

    /** All rights come before any planning, whose obstacles name records. */
    private <D extends Dto> Runnable prepareRevert(
            WorkContext context, Plan plan, Manager<D> table, long reverted, Set<Long> busIds) {
        RecordType<D> type = table.type();
        List<Past.Transition<D>> changes = controllers.of(type).past().changesIn(reverted);
        boolean backWithItsBus = type.isFrozen() && changes.stream().allMatch(change -> change.after() == null);
        if (!table.canBeUndone() && !backWithItsBus) {
            return () ->
                    changes.stream().findAny().ifPresent(change -> plan.warn(Phrase.of("undo.never", type.title())));
        }
        Map<Long, Place> places =
                table.placesOf(changes.stream().map(Past.Transition::record).toList());
        for (Past.Transition<D> change : changes) {
            Place place = requireNonNull(places.get(change.record().id()));
            table.requireRightTo(context.at(place), change.after(), change.before());
            Optional.ofNullable(place.busId()).ifPresent(busIds::add);
        }
        return () -> planner.revert(plan, type, changes);
    }

    private void lockLive(Stream<Long> busIds) {
        writes.lock(busIds.flatMap(id -> controllers.find(RecordType.of(BusDto.class), id).stream())
                .map(BusDto::place)
                .toList());
    }

    private Manager<?> tableNamed(String name) {
        return managers.named(name).orElseThrow(() -> new NotFoundException(Phrase.of("undo.noTable", name)));
    }
}
