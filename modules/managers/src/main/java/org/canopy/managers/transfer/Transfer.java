package org.canopy.managers.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Batches;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.hardware.PinRules;

/** Brings a parcel onto a bus, table by table, so that what a record refers to is there before it. */
@ApplicationScoped
class Transfer {

    private static final Map<Class<? extends Dto>, Integer> MOST =
            Map.of(NodeDto.class, Limits.NODES, MessageDto.class, Limits.MESSAGES, SignalDto.class, Limits.SIGNALS);

    /**
     * One transfer.
     *
     * @param onConflict for a record that the target has and that no decision is about
     * @param chosen tells the records that the user asked for from those that come along
     */
    record Run(
            Parcel parcel,
            BusDto target,
            Map<Piece.Key, Decision> decisions,
            Resolution onConflict,
            Predicate<Piece.Key> chosen,
            Links links,
            Outcome outcome) {
        Run(
                Parcel parcel,
                BusDto target,
                Map<Piece.Key, Decision> decisions,
                Resolution onConflict,
                Predicate<Piece.Key> chosen) {
            this(parcel, target, decisions, onConflict, chosen, new Links(parcel, target), new Outcome());
        }

        Optional<Decision> decisionOn(Piece.Key key) {
            return Optional.ofNullable(decisions.get(key));
        }
    }

    @Inject
    Controllers controllers;

    @Inject
    Controller<BusDto> buses;

    @Inject
    Managers managers;

    @Inject
    Requests requests;

    @Inject
    PinRules pinRules;

    /** Fills in the run's outcome, and writes nothing. */
    public void plan(Run run) {
        for (RecordType<? extends Dto> type : controllers.busContent()) {
            for (TableTransfer.Write<?> write : match(type, run).writes()) {
                // No record has a negative id.
                if (write.arrival().present() == null) {
                    run.links()
                            .tie(
                                    write.piece(),
                                    -write.piece().id(),
                                    write.arrival().values());
                }
            }
        }
    }

    /** The caller has begun the write on the target, which is the context's place. */
    public void write(WorkContext context, Run run) {
        Deque<Runnable> deletions = new ArrayDeque<>();
        controllers.busContent().forEach(type -> write(context, type, run, deletions));
        deletions.forEach(Runnable::run);
        BusDto bus = buses.find(run.target().id()).orElseThrow();
        if (!bus.definitions().equals(run.links().definitions())) {
            buses.save(buses.type().with(bus, "definitions", run.links().definitions()));
        }
        Filter onBus = Filter.equal("busId", bus.id());
        new Faults()
                .addAll(pinRules.reservedApprovals(onBus))
                .addAll(pinRules.breaches(context, onBus, null))
                .requireNone();
        MOST.forEach((table, most) -> {
            RecordType<? extends Dto> type = RecordType.of(table);
            if (controllers.of(type).count(onBus) > most) {
                throw new InvalidException(Phrase.of("copy.busFull", most, type.title()), List.of());
            }
        });
    }

    private <D extends Dto> void write(WorkContext context, RecordType<D> type, Run run, Deque<Runnable> deletions) {
        Manager<D> manager = managers.of(type);
        TableTransfer<D> table = match(type, run);
        List<TableTransfer.Write<D>> writes = table.writes();
        run.outcome().requireNoObstacle();
        Runnable delete = () -> table.doomed().stream()
                .sorted(manager.deletionOrder())
                .forEach(record -> manager.delete(
                        context, record.id(), manager.get(context, record.id()).version()));
        // A pin has to make room for its successor. A signal has to wait until nothing refers to it any more.
        if (controllers.referrersOf(type).isEmpty()) {
            delete.run();
        } else {
            deletions.addFirst(delete);
        }
        List<D> saved = manager.receive(
                context, writes.stream().map(TableTransfer.Write::arrival).toList());
        for (int index = 0; index < saved.size(); index++) {
            run.links()
                    .tie(
                            writes.get(index).piece(),
                            saved.get(index).id(),
                            writes.get(index).arrival().values());
        }
    }

    private <D extends Dto> TableTransfer<D> match(RecordType<D> type, Run run) {
        return new TableTransfer<>(type, present(type, run), run, requests);
    }

    private <D extends Dto> List<D> present(RecordType<D> type, Run run) {
        Controller<D> table = controllers.of(type);
        if (type.owner().isEmpty()) {
            return run.parcel().of(type).isEmpty()
                    ? List.of()
                    : table.all(Filter.equal("busId", run.target().id()));
        }
        Field owner = type.owner().get();
        List<Long> ownerIds = run.parcel().of(owner.target()).stream()
                .flatMap(piece -> run.links().targetOf(piece.key()).stream())
                .toList();
        return Batches.of(ownerIds).stream()
                .flatMap(ids -> table.all(Filter.in(owner.name(), ids)).stream())
                .toList();
    }
}
