package org.canopy.managers.transfer;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.rules.Seat;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Previews;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Copies records, or a whole bus, to another bus. It takes read rights at the source and administration at the target. */
@Gate
@ApplicationScoped
public class CopyManager {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    @Inject
    BusManager buses;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    @Inject
    Previews previews;

    /** Takes the values of a {@link CopyRequest}, and changes nothing. What would refuse the copy is among its obstacles. */
    public CopyPlan preview(WorkContext context, long sourceId, Values values) {
        return previews.of(() -> copy(context, sourceId, values, PreviewToken.NONE));
    }

    @Transactional
    public CopyPlan copy(WorkContext user, long sourceId, Values values, PreviewToken seen) {
        WorkContext context = user.at(Place.COMPANY);
        CopyRequest request = requests.read(context, CopyRequest.class, values);
        Place from = buses.get(context, sourceId).place();
        Place to = placeOfTarget(context, from, request);
        // The source is held too, so that the copy shows one state of it.
        Write write = writer.begin(context)
                .lock(List.of(from, to))
                .tolerate(Tolerance.OWN_DEFECTS)
                .describe(Headline.of(Deed.COPIED, ""));
        ChangeSet changes = write.changes();
        BusDto source = changes.get(BusDto.class, sourceId);
        Long targetId = to.busId();
        BusDto target = targetId != null
                ? changes.get(BusDto.class, targetId)
                : changes.create(
                        BUSES,
                        BUSES.valuesOf(source)
                                .with("siteId", to.siteId())
                                .with("name", request.name())
                                .with(BusDto.UNPROTECTED));
        Decisions decisions = Decisions.of(request);
        BusMatcher matcher = new BusMatcher(
                BusMatcher.Tools.of(write, requests),
                select(write, source, request, decisions),
                Seat.takenOn(changes, sourceId),
                target,
                decisions);
        TransferNotes notes = matcher.match();
        noteChangedFrames(write, notes);
        long baseRevision = write.baseRevision();
        if (write.isPreview()) {
            Refusal.naming(notes.isObstructed() ? List.of() : write.violations(), write.captions())
                    .forEach(notes::obstruct);
            write.locksInTheWay().forEach(notes::obstruct);
        } else {
            write.requireCurrent(seen);
            notes.requireNoObstacle();
            targetId =
                    write.commit(violations -> refuse(write, notes, violations)).storedId(target.id());
        }
        return new CopyPlan(
                targetId,
                notes.items(),
                notes.losses(),
                notes.obstacles(),
                baseRevision,
                write.plan(),
                target.name(),
                matcher.ownSlots().isOffered());
    }

    /** For a new bus it is only the site. */
    private Place placeOfTarget(WorkContext context, Place source, CopyRequest request) {
        Long targetId = request.targetBusId();
        if (targetId != null) {
            boolean same = targetId.equals(source.busId());
            if (same || request.siteId() != null || request.name() != null) {
                throw invalid("targetBusId", same ? "copy.sameBus" : "copy.oneTarget");
            }
            Place target = buses.get(context, targetId).place();
            context.actor().require(Right.CONFIGURE_BUS, target);
            return target;
        }
        if (request.name() == null) {
            throw invalid(request.siteId() == null ? "targetBusId" : "name", "copy.oneTarget");
        }
        Place site = new Place(request.siteId() == null ? source.siteId() : request.siteId(), null);
        context.actor().require(Right.CREATE_BUS, site);
        new Faults()
                .addAll(buses.check(
                        context, null, Values.of("siteId", site.siteId()).with("name", request.name())))
                .requireNone();
        return site;
    }

    private static IncomingRecords select(Write write, BusDto source, CopyRequest request, Decisions decisions) {
        ChangeSet changes = write.changes();
        CopySelection selection = new CopySelection(
                changes.before(), changes.tables(), write.context().languages(), decisions);
        if (Decisions.isWholeBus(request)) {
            selection.addBus(source.id());
        } else {
            selection.add(chosenTable(changes, source, request), Filter.in("id", request.ids()));
        }
        return selection.records(source.definitions());
    }

    private static RecordType<? extends Dto> chosenTable(ChangeSet changes, BusDto source, CopyRequest request) {
        List<RecordType<? extends Dto>> tables = changes.tables().busContent().stream()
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
        Set<Long> found = changes.ids(table, Filter.in("id", request.ids()).and(Filter.equal("busId", source.id())));
        request.ids().stream().filter(id -> !found.contains(id)).findFirst().ifPresent(id -> {
            throw new NotFoundException(Phrase.of("copy.notOnBus", table.singular(), id, source.name()));
        });
        return table;
    }

    /** These include what only follows, such as the signals of an overwritten type. */
    private static void noteChangedFrames(Write write, TransferNotes notes) {
        for (Class<? extends Dto> table : List.of(MessageDto.class, SignalDto.class)) {
            write.changes().changes(table).stream()
                    .filter(change -> change.action() == Action.UPDATED)
                    .forEach(change -> notes.lose(
                            "copy.changes",
                            change.type().singular(),
                            write.captions().fullName(change.record())));
        }
    }

    /** What is in use or taken names its record, and is refused as that. */
    private static void refuse(Write write, TransferNotes notes, List<Violation> violations) {
        if (violations.stream().allMatch(violation -> violation.kind() == Violation.Kind.INVALID)) {
            Refusal.naming(violations, write.captions()).forEach(notes::obstruct);
            notes.requireNoObstacle();
        }
    }

    private static InvalidException invalid(String field, String key, Object... arguments) {
        return new InvalidException(Problem.inField(field, Phrase.of(key, arguments)));
    }
}
