package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.Past;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.history.Subject;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.history.KeptSnapshots;
import org.canopy.managers.history.Snapshots;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.writing.Headline;
import org.jspecify.annotations.Nullable;

/** Plans the way back to what a record or a bus was at one time. */
@ApplicationScoped
class Restorations {

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    KeptSnapshots releases;

    @Inject
    Snapshots snapshots;

    @Inject
    Revisions revisions;

    public void plan(UndoPlan plan, Undo.Restore undo) {
        plan(
                plan,
                managers.named(undo.table())
                        .orElseThrow(() -> new NotFoundException(Phrase.of("undo.noTable", undo.table()))),
                undo);
    }

    public void plan(UndoPlan plan, Undo.ToRelease undo) {
        WorkContext context = plan.context();
        Place place = managers.of(BusDto.class).get(context, undo.busId()).place();
        context.actor().require(Right.ADMINISTER_BUS, place);
        ReleaseDto release = managers.of(ReleaseDto.class).get(context.at(place), undo.releaseId());
        plan.lock(Set.of(place));
        Snapshot then = releases.of(release);
        put(plan, then.bus());
        for (RecordType<? extends Dto> table : plan.changes().tables().busContent()) {
            replace(plan, table, Filter.in("busId", Set.of(undo.busId())), then.all(table));
        }
        then.tables().stream()
                .filter(table -> managers.of(table).policy().equals(Policy.CATALOG))
                .forEach(catalog -> warnOfChanged(plan, catalog, then));
        plan.write().describe(Headline.of(Deed.RESTORED, release.name())).tolerate(Tolerance.asIn(() -> List.of(then)));
    }

    private <D extends Dto> void plan(UndoPlan plan, Manager<D> table, Undo.Restore undo) {
        WorkContext context = plan.context();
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
        plan.lock(Set.of(place));
        long then = revisionToRestore(type, last, undo.revision(), exists);
        D wanted = controllers
                .of(type)
                .past()
                .at(then, undo.id())
                .orElseThrow(() ->
                        new NotFoundException(Phrase.of("history.notThen", type.singular(), type.labelOf(last), then)));
        restore(plan, type, wanted, then);
        if (!exists && wanted instanceof BusDto bus) {
            rejoinVehicles(plan, bus);
        }
        if (exists && followersOf(type).isEmpty()) {
            plan.letOthersFollow();
        } else if (!exists && (wanted instanceof SiteDto || wanted instanceof BusDto)) {
            plan.warn(Phrase.of("undo.noGrants", type.singular(), type.labelOf(wanted)));
        }
        Subject about = new Subject(
                type.name(), wanted.id(), type.labelOf(wanted), exists ? Action.UPDATED : Action.CREATED, place);
        plan.write()
                .describe(new Headline(Deed.RESTORED, "", "", about))
                .tolerate(Tolerance.asIn(() -> snapshots.at(plan.write().changedBuses(), then)));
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

    /** With its parts. A site that is still there keeps its buses as they are, and a bus its releases. */
    private void restore(UndoPlan plan, RecordType<? extends Dto> type, Dto then, long revision) {
        boolean exists = plan.changes().find(type, then.id()).isPresent();
        put(plan, then);
        for (Tables.Referrer follower :
                exists && then instanceof SiteDto ? List.<Tables.Referrer>of() : followersOf(type)) {
            RecordType<? extends Dto> table = follower.table();
            if (managers.of(table).canBeUndone() || (table.isFrozen() && !exists)) {
                String reference = follower.field().name();
                List<? extends Dto> parts = controllers.of(table).past().at(revision, reference, List.of(then.id()));
                if (table.has("busId") || then instanceof VehicleDto) {
                    if (!(then instanceof BusDto)) {
                        sendBack(plan, table, Filter.in(reference, Set.of(then.id())), revision);
                    }
                    replace(plan, table, Filter.in(reference, Set.of(then.id())), parts);
                } else {
                    // The history of a draft does not say that it has gone.
                    parts.stream()
                            .filter(part ->
                                    !(part instanceof BusDto bus && bus.place().isDraft()))
                            .forEach(bus -> restore(plan, table, bus, revision));
                }
            }
        }
    }

    /** Those that its deletion took it out of. */
    private void rejoinVehicles(UndoPlan plan, BusDto bus) {
        RecordType<VehicleDto> vehicles = RecordType.of(VehicleDto.class);
        long deletion = Collections.max(controllers
                .of(RecordType.of(BusDto.class))
                .past()
                .touching("id", bus.id())
                .keySet());
        for (Past.Transition<VehicleDto> change :
                controllers.of(vehicles).past().changesIn(deletion)) {
            int place = change.before() == null ? -1 : change.before().busIds().indexOf(bus.id());
            plan.changes()
                    .find(vehicles, change.record().id())
                    .filter(vehicle -> place >= 0)
                    .ifPresent(vehicle -> {
                        List<Long> busIds = new ArrayList<>(vehicle.busIds());
                        busIds.add(Math.min(place, busIds.size()), bus.id());
                        plan.changes()
                                .put(
                                        vehicles.with(vehicle, "busIds", List.copyOf(busIds)),
                                        new ChangeSet.Cause(RecordKey.of(bus), "id"));
                    });
        }
    }

    /** A signal that has come from another message returns there, and is not taken for a new one. */
    private <D extends Dto> void sendBack(UndoPlan plan, RecordType<D> table, Filter parts, long revision) {
        Map<Long, D> present = plan.changes().all(table, parts).stream().collect(toMap(Dto::id, Function.identity()));
        table.owner()
                .ifPresent(owner ->
                        controllers.of(table).past().at(revision, "id", List.copyOf(present.keySet())).stream()
                                .filter(then -> !Objects.equals(
                                        owner.valueIn(then), owner.valueIn(requireNonNull(present.get(then.id())))))
                                .forEach(plan::put));
    }

    private List<Tables.Referrer> followersOf(RecordType<?> type) {
        return controllers.tables().referrersOf(type).stream()
                .filter(referrer ->
                        referrer.field().goesWithTarget() && referrer.field().kind() == Kind.REFERENCE)
                .toList();
    }

    private static void replace(
            UndoPlan plan, RecordType<? extends Dto> table, Filter present, List<? extends Dto> then) {
        Set<Long> kept = then.stream().map(Dto::id).collect(toSet());
        List<? extends Dto> now = plan.changes().all(table, present);
        // One query finds out which of them are gone.
        plan.changes().all(table, Filter.in("id", kept));
        then.forEach(plan::put);
        now.stream().filter(record -> !kept.contains(record.id())).forEach(plan.changes()::delete);
    }

    private static void put(UndoPlan plan, Dto then) {
        RecordType<BusDto> buses = RecordType.of(BusDto.class);
        plan.put(
                then instanceof BusDto bus
                        ? plan.changes().find(buses, bus.id()).map(bus::runLike).orElse(bus)
                        : then);
    }

    private static <D extends Dto> void warnOfChanged(UndoPlan plan, RecordType<D> catalog, Snapshot release) {
        for (D then : release.all(catalog)) {
            plan.changes()
                    .find(catalog, then.id())
                    .filter(now -> !catalog.changes(then, now).isEmpty())
                    .ifPresent(
                            now -> plan.warn(Phrase.of("undo.catalogStays", catalog.singular(), catalog.labelOf(now))));
        }
    }
}
