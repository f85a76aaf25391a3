package org.canopy.managers.undo;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Batches;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Past;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.jspecify.annotations.Nullable;

/** Works out the steps that lead from the records as they are to what they were. */
@ApplicationScoped
class Planner {

    /** Going back to what a bus held leaves alone how it is run. */
    private static final Set<String> BUS_SETTINGS = Set.of("name", "reasonRequired");

    @Inject
    Controllers controllers;

    @Inject
    Managers managers;

    @Inject
    Revisions revisions;

    public <D extends Dto> void restore(Plan plan, RecordType<D> type, D then, long revision) {
        D now = controllers.find(type, then.id()).orElse(null);
        plan.add(new Step<>(type, now, withSettingsOf(now, type, then)));
        boolean liveSite = now instanceof SiteDto;
        for (Controllers.Referrer referrer : controllers.referrersOf(type)) {
            RecordType<? extends Dto> table = referrer.table().type();
            if (referrer.field().goesWithTarget()
                    && !liveSite
                    && (managers.of(table).canBeUndone() || (table.isFrozen() && now == null))) {
                restoreFollowers(plan, table, referrer.field(), then.id(), revision);
            }
        }
    }

    public void restore(Plan plan, Snapshot release) {
        RecordType<BusDto> buses = RecordType.of(BusDto.class);
        BusDto now = controllers.get(BusDto.class, release.bus().id());
        plan.add(new Step<>(buses, now, withSettingsOf(now, buses, release.bus())));
        controllers.busContent().forEach(table -> restore(plan, table, release));
    }

    /** Takes back only the fields that the revision changed, so later work on other fields stays. */
    public <D extends Dto> void revert(Plan plan, RecordType<D> type, List<Past.Transition<D>> changes) {
        Map<Long, D> current = Batches.of(
                        changes.stream().map(change -> change.record().id()).toList())
                .stream()
                .flatMap(ids -> controllers.all(type, Filter.in("id", ids)).stream())
                .collect(toMap(Dto::id, Function.identity()));
        for (Past.Transition<D> change : changes) {
            D before = change.before();
            D after = change.after();
            D now = current.get(change.record().id());
            if (before != null && after != null && now != null) {
                plan.add(new Step<>(type, now, withoutChanges(plan, type, type.changes(before, after), now)));
            } else if (type.changes(after, now).stream().allMatch(later -> isIncidental(type, later))) {
                plan.add(new Step<>(type, now, before));
            } else if (!type.changes(before, now).isEmpty()) {
                plan.obstruct(
                        laterWork(type, change.record(), now == null ? "undo.deletedSince" : "undo.changedSince", ""));
            }
        }
    }

    /** Who did the last thing to a record. */
    public <D extends Dto> Phrase laterWork(RecordType<D> type, D record, String key, Object detail) {
        long last = Collections.max(
                controllers.of(type).past().touching("id", record.id()).keySet());
        return Phrase.of(
                key,
                type.singular(),
                type.labelOf(record),
                revisions.entries(List.of(last), Action.UPDATED).get(0).user(),
                last,
                detail);
    }

    private <D extends Dto> D withoutChanges(Plan plan, RecordType<D> type, List<Change> changes, D now) {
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
            } else if (!Objects.equals(present, change.before()) && !isIncidental(type, change)) {
                plan.obstruct(laterWork(
                        type,
                        now,
                        "undo.fieldChangedSince",
                        type.field(change.field()).title()));
            }
        }
        return type.build(values);
    }

    private static boolean isIncidental(RecordType<?> type, Change change) {
        return type.field(change.field()).name().equals("position")
                && change.before() != null
                && change.after() != null;
    }

    private <D extends Dto> void restoreFollowers(
            Plan plan, RecordType<D> table, Field reference, long ownerId, long revision) {
        List<D> then = controllers.of(table).past().at(revision, reference.name(), List.of(ownerId));
        if (table.has("busId")) {
            replace(plan, table, controllers.all(table, Filter.equal(reference.name(), ownerId)), then);
        } else {
            then.forEach(bus -> restore(plan, table, bus, revision));
        }
    }

    private <D extends Dto> void restore(Plan plan, RecordType<D> table, Snapshot release) {
        replace(
                plan,
                table,
                controllers.all(table, Filter.equal("busId", release.bus().id())),
                release.all(table));
    }

    private static <D extends Dto> void replace(Plan plan, RecordType<D> table, List<D> now, List<D> then) {
        Map<Long, D> left =
                now.stream().collect(toMap(Dto::id, Function.identity(), (first, second) -> first, LinkedHashMap::new));
        then.forEach(record -> plan.add(new Step<>(table, left.remove(record.id()), record)));
        left.values().forEach(record -> plan.add(new Step<>(table, record, null)));
    }

    private static <D extends Dto> D withSettingsOf(@Nullable D now, RecordType<D> type, D then) {
        return now instanceof BusDto
                ? type.build(type.valuesOf(then).with(type.valuesOf(now).only(BUS_SETTINGS::contains)))
                : then;
    }
}
