package org.canopy.managers.requests;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.DraftRows;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.locks.LockController;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Clones;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Renumbering;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.files.Excerpts;
import org.canopy.managers.files.FreeNames;
import org.canopy.managers.history.KeptSnapshots;
import org.canopy.managers.merge.BusContent;
import org.canopy.managers.merge.BusMerge;
import org.canopy.managers.merge.Judge;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.WritableTables;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/** Moves records between a bus and its drafts. The caller has locked both, and checked the rights of the request. */
@ApplicationScoped
class Drafts {

    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    @Inject
    Writer writer;

    @Inject
    Controllers controllers;

    @Inject
    ChangeRequestController requests;

    @Inject
    KeptSnapshots snapshots;

    @Inject
    Revisions revisions;

    @Inject
    LockController locks;

    @Inject
    WritableTables tables;

    @Inject
    DraftRows rows;

    /** Copies the bus, and answers the id of the copy. */
    public long create(Write write, ChangeRequestDto request) {
        ChangeSet changes = write.changes();
        BusDto bus = changes.get(BusDto.class, request.busId());
        Set<String> taken = changes
                .keys(BUSES, Filter.equal("siteId", bus.siteId()).and(new Filter.Contains("name", request.number())))
                .stream()
                .map(key -> String.valueOf(key.get("name")).toLowerCase(Locale.ROOT))
                .collect(toCollection(HashSet::new));
        String name = FreeNames.among(taken, Excerpts.of(bus.name(), 200) + " " + request.number());
        BusDto draft = changes.create(
                BUSES,
                BUSES.valuesOf(bus).with(BusDto.UNPROTECTED).with("name", name).with("draftOf", bus.id()));
        Renumbering copies = Clones.ofContent(changes, bus, draft);
        commit(write.waiveRights().forRequest().describe(Headline.of(Deed.COPIED, "")));
        requests.setOrigins(
                write.storedId(draft.id()), copies.inverse(write::storedId).byTable());
        return write.storedId(draft.id());
    }

    /** Makes in a draft the edit that its bus has refused. It merges, since the bus may have moved on, and the draft may have too. */
    public void carry(WorkContext context, ChangeRequestDto request, List<RowChange<? extends Dto>> edit) {
        Write write = writer.begin(context.at(request.draft())).lock(Set.of(request.draft()));
        DraftStates states = statesOf(request);
        BusMerge merge = BusMerge.of(
                judgeFor(context),
                with(states.bus(), edit, RowChange::before),
                states.proposed(),
                with(states.bus(), edit, RowChange::after),
                Map.of());
        if (!merge.conflicts().isEmpty()) {
            throw new InUseException(
                    Phrase.of("request.editConflicts"),
                    merge.conflicts().stream()
                            .map(conflict -> Problem.atLine(0, conflict.topic()))
                            .toList());
        }
        Renumbering copies = states.origins().inverse();
        for (RowChange<? extends Dto> shared : edit.stream()
                .filter(change -> !BusContent.includes(change.record()))
                .toList()) {
            if (ChangeSet.isTemporary(shared.key().id())) {
                copies.put(shared.key(), write.changes().temporaryId());
            } else if (!Objects.equals(
                    write.changes().find(shared.type(), shared.key().id()).orElse(null), shared.before())) {
                throw new StaleException(Phrase.of("request.editOutdated"), List.of());
            }
            if (shared.after() == null) {
                write.changes().delete(shared.record());
            } else {
                write.changes().put(copies.of(shared.record()));
            }
        }
        rewrite(write, states, merge.content(), copies);
    }

    /** Whether the draft is the bus with this edit, and nothing else. */
    public boolean proposes(ChangeRequestDto request, List<RowChange<? extends Dto>> edit) {
        DraftStates states = statesOf(request);
        return BusContent.of(states.proposed()).isSameAs(BusContent.of(with(states.bus(), edit, RowChange::after)));
    }

    public Judge judgeFor(WorkContext context) {
        return new Judge(controllers.tables(), context.languages(), change -> faultsOf(context, change));
    }

    /** Of a draft that is gone, its history has the last state. */
    public DraftStates statesOf(ChangeRequestDto request) {
        long busId = request.busId();
        boolean open = request.state().isOpen();
        Snapshot base = open && revisions.lastOfBus(busId) <= request.baseRevision()
                ? snapshots.now(busId)
                : snapshots.at(busId, request.baseRevision()).orElseThrow();
        Snapshot draft = open
                ? snapshots.now(request.draftBusId())
                : snapshots
                        .at(request.draftBusId(), revisions.lastOfBus(request.draftBusId()))
                        .orElseThrow();
        return new DraftStates(base, open ? snapshots.now(busId) : base, draft, originsOf(request));
    }

    /** Takes the bus's changes into the draft, and says whether that took choices. */
    public boolean update(Write write, ChangeRequestDto request, Map<String, Side> choices) {
        DraftStates states = statesOf(request);
        BusMerge merge = states.merge(judgeFor(write.context()), choices).requireDecided();
        Renumbering copies = states.origins().inverse();
        copies.putAll(merge.twins().inverse());
        rewrite(
                write.waiveRights().forRequest().describe(Headline.of(Deed.REFRESHED, request.number())),
                states,
                merge.content(),
                copies);
        return !merge.conflicts().isEmpty();
    }

    /** Changes the bus, with the rights of the write's user. It says whether there was anything to change. */
    public boolean apply(Write write, ChangeRequestDto request) {
        DraftStates states = statesOf(request);
        BusContent merged = states.merge(judgeFor(write.context()), Map.of())
                .requireDecided()
                .content();
        BusContent draft = BusContent.of(states.draft());
        Renumbering added = new Renumbering();
        merged.records()
                .map(RecordKey::of)
                .filter(draft::has)
                .forEachOrdered(key -> added.put(key, write.changes().temporaryId()));
        merged.renumbered(added).replace(BusContent.of(states.bus()), write.changes());
        boolean changes = !write.changes().changedTables().isEmpty();
        if (changes) {
            commit(write.forRequest().describe(Headline.of(Deed.APPLIED, request.number())));
        }
        return changes;
    }

    public void drop(ChangeRequestDto request) {
        locks.delete(Filter.equal("busId", request.draftBusId()));
        rows.drop(request.draftBusId());
    }

    /** Makes the draft equal to a content that has the ids of the bus, and notes the origins of what is new in it. */
    private void rewrite(Write write, DraftStates states, BusContent wanted, Renumbering copies) {
        BusContent present = BusContent.of(states.draft());
        wanted.records()
                .map(RecordKey::of)
                .filter(key -> !copies.has(key) && !present.has(key))
                .forEachOrdered(key -> copies.put(key, write.changes().temporaryId()));
        wanted.renumbered(copies).replace(present, write.changes());
        if (!write.changes().changedTables().isEmpty()) {
            commit(write);
        }
        requests.setOrigins(
                states.draft().bus().id(), copies.inverse(write::storedId).byTable());
    }

    /** The bus with one side of each of these changes. */
    private static Snapshot with(
            Snapshot bus, List<RowChange<? extends Dto>> edit, Function<RowChange<? extends Dto>, @Nullable Dto> side) {
        Set<RecordKey> changed = edit.stream().map(RowChange::key).collect(toSet());
        return new Snapshot(Stream.concat(
                bus.records().filter(record -> !changed.contains(RecordKey.of(record))),
                edit.stream().map(side).filter(Objects::nonNull)));
    }

    private <D extends Dto> List<Violation> faultsOf(WorkContext context, RowChange<D> change) {
        return tables.of(change.type()).violationsIn(context, List.of(change));
    }

    private Renumbering originsOf(ChangeRequestDto request) {
        return new Renumbering(requests.originsOf(request.draftBusId()));
    }

    /** All that follows is among the changes already, and their defects were let pass where they were made. */
    private static void commit(Write write) {
        write.changes().markComplete();
        write.tolerate(Tolerance.OWN_DEFECTS).commit(violations -> {
            throw new InUseException(
                    Phrase.of("request.breaksRules"),
                    Refusal.naming(violations, write.captions()).stream()
                            .map(cause -> Problem.atLine(0, cause))
                            .toList());
        });
    }
}
