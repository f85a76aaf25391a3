package org.canopy.managers.gateways;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.vehicles.AlignmentReport;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/** The part of bringing targets into line that is one write: all the planning, and the changes to the buses that take them. */
@ApplicationScoped
@Transactional
class AlignmentWrite {

    /** The changes to one bus that are left for a change request. */
    record Left(Place bus, List<RowChange<? extends Dto>> rows, AlignmentReport.OnBus report) {}

    record Outcome(AlignmentReport report, List<Left> left) {}

    @Inject
    VehicleManager vehicles;

    @Inject
    Writer writer;

    public Outcome run(WorkContext context, long vehicleId, @Nullable Long signalId, PreviewToken seen) {
        VehicleDto vehicle = vehicles.get(context.at(Place.COMPANY), vehicleId);
        // A bus that the user may not edit gets a request, so no right is left to ask for.
        Write write = writer.begin(context.at(vehicle.place()))
                .lock(vehicle.busIds().stream().map(vehicle::placeOf).toList())
                .waiveRights();
        ChangeSet changes = write.changes();
        List<Phrase> skipped = Alignment.into(changes, Wiring.of(changes.before(), vehicle), signalId);
        List<Long> byRequest = changes.all(BusDto.class, Filter.in("id", write.changedBuses())).stream()
                .filter(bus -> bus.reviewRequired() || !context.actor().may(Right.EDIT_NETWORK, bus.place()))
                .map(BusDto::id)
                .toList();
        write.dependingOn(byRequest).requireCurrent(seen);
        String plan = write.plan();
        requireNone(write, write.violations());

        List<AlignmentReport.OnBus> buses = new ArrayList<>();
        List<Left> left = new ArrayList<>();
        for (long busId : vehicle.busIds()) {
            List<RowChange<? extends Dto>> rows = changes.changes()
                    .filter(change ->
                            Objects.equals(write.placeOf(change.record()).busId(), busId))
                    .toList();
            if (!rows.isEmpty()) {
                BusDto bus = changes.get(BusDto.class, busId);
                AlignmentReport.OnBus report = new AlignmentReport.OnBus(
                        busId, bus.name(), write.describe(rows), byRequest.contains(busId), null);
                buses.add(report);
                if (report.proposed()) {
                    left.add(new Left(bus.place(), rows, report));
                }
            }
        }
        changes.withdraw(left.stream()
                .flatMap(bus -> bus.rows().stream())
                .map(RowChange::key)
                .collect(toSet()));
        if (!changes.changedTables().isEmpty()) {
            write.commit(violations -> requireNone(write, violations));
        }
        return new Outcome(new AlignmentReport(buses, skipped, plan), left);
    }

    private static void requireNone(Write write, List<Violation> violations) {
        if (!violations.isEmpty()) {
            throw new InvalidException(
                    Phrase.of("align.refused"),
                    Refusal.naming(violations, write.captions()).stream()
                            .map(cause -> Problem.atLine(0, cause))
                            .toList());
        }
    }
}
