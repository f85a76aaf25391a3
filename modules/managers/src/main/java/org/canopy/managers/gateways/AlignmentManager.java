package org.canopy.managers.gateways;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.vehicles.AlignmentReport;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.files.Excerpts;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.requests.Proposals;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.writing.Previews;
import org.jspecify.annotations.Nullable;

/** Brings the targets of routes into line with their sources. A signal's id limits that to what lies behind it. */
@Gate
@ApplicationScoped
public class AlignmentManager {
    private static final int TITLE_LENGTH = 255;

    @Inject
    AlignmentWrite alignment;

    @Inject
    VehicleManager vehicles;

    @Inject
    Managers managers;

    @Inject
    Previews previews;

    @Inject
    Proposals proposals;

    public AlignmentReport preview(WorkContext context, long vehicleId, @Nullable Long signalId) {
        titleOf(context, vehicleId, signalId);
        return previews.of(() ->
                alignment.run(context, vehicleId, signalId, PreviewToken.NONE).report());
    }

    /**
     * The direct changes are one revision, which can be reverted. Each request is an action of its own after that, so one that is
     * refused is reported among what was skipped.
     */
    public AlignmentReport commit(WorkContext context, long vehicleId, @Nullable Long signalId, PreviewToken seen) {
        String title = titleOf(context, vehicleId, signalId);
        AlignmentWrite.Outcome outcome = alignment.run(context, vehicleId, signalId, seen);
        List<AlignmentReport.OnBus> buses = new ArrayList<>(
                outcome.report().buses().stream().filter(bus -> !bus.proposed()).toList());
        List<Phrase> skipped = new ArrayList<>(outcome.report().skipped());
        for (AlignmentWrite.Left left : outcome.left()) {
            AlignmentReport.OnBus bus = left.report();
            try {
                long requestId = proposals
                        .propose(context, left.bus(), title, left.rows())
                        .id();
                buses.add(new AlignmentReport.OnBus(bus.busId(), bus.bus(), bus.changes(), true, requestId));
            } catch (RefusalException e) {
                skipped.add(Phrase.of("align.noRequest", bus.bus(), e.summary()));
            }
        }
        return new AlignmentReport(buses, skipped, outcome.report().plan());
    }

    /** It refuses what the user may not read. */
    private String titleOf(WorkContext context, long vehicleId, @Nullable Long signalId) {
        VehicleDto vehicle = vehicles.get(context.at(Place.COMPANY), vehicleId);
        Phrase title = signalId == null
                ? Phrase.of("align.requestOfVehicle", vehicle.name())
                : Phrase.of("align.requestOfSignal", nameOf(context.at(vehicle.place()), signalId), vehicle.name());
        return Excerpts.of(title.in(context.locale()), TITLE_LENGTH);
    }

    /** In full, since namesakes must not share a request. */
    private String nameOf(WorkContext context, long signalId) {
        SignalDto signal = managers.of(SignalDto.class).get(context, signalId);
        return String.join(
                " › ",
                managers.of(BusDto.class).get(context, signal.busId()).name(),
                managers.of(MessageDto.class).get(context, signal.messageId()).name(),
                signal.name());
    }
}
