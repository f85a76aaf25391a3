package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Rehearsals;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.generic.Writes;
import org.canopy.managers.network.BusManager;
import org.jspecify.annotations.Nullable;

/** Copies records, or a whole bus, to another bus. It takes read rights at the source and administration at the target. */
@Gate
@ApplicationScoped
public class CopyManager {
    private static final Set<String> FILE_SETTINGS = Set.of("encoding", "byteOrderMark", "crlf", "definitions");

    private record Planned(Transfer.Run run, long baseRevision) {}

    @Inject
    BusManager buses;

    @Inject
    Controller<BusDto> storedBuses;

    @Inject
    Controllers controllers;

    @Inject
    Requests requests;

    @Inject
    Transfer transfer;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    Revisions revisions;

    @Inject
    RevisionStamp revision;

    @Inject
    Writes writes;

    @Inject
    Rehearsals rehearsals;

    /** Takes the values of a {@link CopyRequest}, and changes nothing. */
    public CopyPlan preview(WorkContext context, long sourceId, Values values) {
        Planned planned = rehearsals.of(() -> plan(context.at(Place.COMPANY), sourceId, values));
        Outcome outcome = planned.run().outcome();
        // Only the target's own rules can say what else happens there. A new bus has nothing to collide with.
        if (planned.run().target().id() != 0 && outcome.obstacles().isEmpty()) {
            try {
                rehearsals.changesOf(context, () -> copy(context, sourceId, values, null)).stream()
                        .filter(change -> change.action() == Action.UPDATED
                                && (change.table() == SignalDto.class || change.table() == MessageDto.class))
                        .forEach(change -> outcome.lose(Phrase.of(
                                "copy.changes", RecordType.of(change.table()).singular(), change.name())));
            } catch (RefusalException e) {
                e.causes().forEach(outcome::obstruct);
            }
        }
        return planOf(planned.run(), planned.baseRevision());
    }

    /** The base revision is that of the preview which the user confirmed, or null without one. */
    @Transactional
    public CopyPlan copy(WorkContext context, long sourceId, Values values, @Nullable Long baseRevision) {
        WorkContext everywhere = context.at(Place.COMPANY);
        CopyRequest request = requests.read(everywhere, CopyRequest.class, values);
        BusDto source = buses.get(everywhere, sourceId);
        BusDto wanted = targetOf(everywhere, source, request);
        // The source is held too, so that the copy shows one state of it.
        writes.lock(List.of(source.place(), buses.placeOf(wanted)));
        source = buses.get(everywhere, sourceId);
        long lastRevision = lastRevision(source, wanted);
        if (baseRevision != null && baseRevision != lastRevision) {
            throw new StaleException(Phrase.of("copy.stale"), List.of());
        }
        revision.describe(Deed.COPIED, "");
        BusDto target = wanted.id() == 0 ? create(everywhere, wanted) : buses.get(everywhere, wanted.id());
        writes.begin(context.at(target.place()));
        Transfer.Run run = run(everywhere, source, target, request);
        transfer.write(context.at(target.place()), run);
        return planOf(run, lastRevision);
    }

    private Planned plan(WorkContext everywhere, long sourceId, Values values) {
        unitOfWork.readOneState();
        CopyRequest request = requests.read(everywhere, CopyRequest.class, values);
        BusDto source = buses.get(everywhere, sourceId);
        BusDto target = targetOf(everywhere, source, request);
        Transfer.Run run = run(everywhere, source, target, request);
        transfer.plan(run);
        return new Planned(run, lastRevision(source, target));
    }

    /** A new bus has no id yet. */
    private BusDto targetOf(WorkContext context, BusDto source, CopyRequest request) {
        Long targetId = request.targetBusId();
        if (targetId != null) {
            if (targetId == source.id() || request.siteId() != null || request.name() != null) {
                throw invalid("targetBusId", targetId == source.id() ? "copy.sameBus" : "copy.oneTarget");
            }
            BusDto target = buses.get(context, targetId);
            context.actor().require(Right.ADMINISTER_BUS, target.place());
            return target;
        }
        if (request.name() == null) {
            throw invalid(request.siteId() == null ? "targetBusId" : "name", "copy.oneTarget");
        }
        long siteId = requireNonNullElse(request.siteId(), source.siteId());
        context.actor().require(Right.CREATE_BUS, Place.site(siteId));
        Values own = Values.of("siteId", siteId).with("name", request.name());
        List<Problem> problems = buses.check(context, null, own);
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
        return buses.type()
                .build(buses.type()
                        .valuesOf(source)
                        .with(own)
                        .with("reasonRequired", false)
                        .with("id", 0L)
                        .with("version", 0));
    }

    private BusDto create(WorkContext context, BusDto wanted) {
        RecordType<BusDto> type = buses.type();
        Values values = type.valuesOf(wanted);
        BusDto created =
                buses.create(context, values.only(name -> type.field(name).access() != Access.Mode.READ_ONLY));
        return storedBuses.save(type.build(type.valuesOf(created).with(values.only(FILE_SETTINGS::contains))));
    }

    private Transfer.Run run(WorkContext context, BusDto source, BusDto target, CopyRequest request) {
        Map<Piece.Key, Decision> decisions = request.decisions().stream()
                .collect(toMap(
                        decision -> new Piece.Key(decision.table(), decision.id()),
                        Function.identity(),
                        (first, last) -> last));
        Gathering gathering = new Gathering(
                controllers,
                context.languages(),
                key -> Optional.ofNullable(decisions.get(key))
                        .filter(made -> made.resolution() == Resolution.LEAVE_OUT)
                        .isPresent());
        boolean whole = request.table().equals(buses.type().name());
        if (whole) {
            gathering.addBus(source.id());
        } else {
            gathering.add(chosenTable(source, request), Filter.in("id", request.ids()));
        }
        Set<Long> ids = Set.copyOf(request.ids());
        return new Transfer.Run(
                new Parcel(gathering.pieces(), false, source.definitions()),
                target,
                decisions,
                Resolution.SKIP,
                key -> whole || (key.table().equals(request.table()) && ids.contains(key.id())));
    }

    private RecordType<? extends Dto> chosenTable(BusDto source, CopyRequest request) {
        List<RecordType<? extends Dto>> tables = controllers.busContent().stream()
                .filter(type -> type.owner().isEmpty())
                .toList();
        RecordType<? extends Dto> table = tables.stream()
                .filter(type -> type.name().equals(request.table()))
                .findFirst()
                .orElseThrow(() -> invalid(
                        "table",
                        "invalid.choice",
                        tables.stream().map(RecordType::name).collect(joining(", ", "buses, ", ""))));
        if (request.ids().isEmpty()) {
            throw invalid("ids", "invalid.required");
        }
        BulkManager.requireWithinLimit(request.ids().size());
        Set<Long> found =
                controllers.of(table).ids(Filter.in("id", request.ids()).and(Filter.equal("busId", source.id())));
        request.ids().stream().filter(id -> !found.contains(id)).findFirst().ifPresent(id -> {
            throw new NotFoundException(Phrase.of("copy.notOnBus", table.singular(), id, source.name()));
        });
        return table;
    }

    private long lastRevision(BusDto source, BusDto target) {
        return Math.max(revisions.lastOfBus(source.id()), revisions.lastOfBus(target.id()));
    }

    private static CopyPlan planOf(Transfer.Run run, long baseRevision) {
        Outcome outcome = run.outcome();
        return new CopyPlan(
                run.target().id() == 0 ? null : run.target().id(),
                outcome.items(),
                outcome.losses(),
                outcome.obstacles(),
                baseRevision);
    }

    private static InvalidException invalid(String field, String key, Object... arguments) {
        return new InvalidException(Problem.inField(field, Phrase.of(key, arguments)));
    }
}
