package org.canopy.managers.releases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dao.history.ReleaseFormat;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.FrozenBus;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.history.Snapshots;
import org.canopy.managers.routing.VehicleState;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.vehicles.VehiclePartManager;
import org.canopy.managers.vehicles.Wirings;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** Freezes a vehicle with all its buses. That takes an administrator of each, as the release of a bus does. */
@ApplicationScoped
public class VehicleReleaseManager extends VehiclePartManager<VehicleReleaseDto> {
    @Inject
    ReleaseController contents;

    @Inject
    Snapshots snapshots;

    @Inject
    Wirings wirings;

    public VehicleReleaseManager() {
        super(VehicleManager.POLICY);
    }

    @Override
    public Values complete(WorkContext context, @Nullable VehicleReleaseDto before, Values values) {
        return ReleaseManager.signed(context, values);
    }

    @Override
    public void furnish(Write write, VehicleReleaseDto release) {
        if (ChangeSet.isTemporary(release.vehicleId())) {
            throw invalid("vehicleId", "release.ofNewVehicle");
        }
        VehicleDto vehicle = write.changes().before().get(VehicleDto.class, release.vehicleId());
        List<Place> places = vehicle.busIds().stream().map(vehicle::placeOf).toList();
        places.forEach(bus -> write.context().actor().require(Right.ADMINISTER_BUS, bus));
        write.lock(places);
        List<FindingDto> errors = new ArrayList<>();
        List<FrozenBus> buses = vehicle.busIds().stream()
                .map(busId -> Errand.briefly(() -> {
                    Snapshot bus = snapshots.now(busId);
                    ReleaseManager.errorsIn(bus, write.context())
                            .forEach(error -> errors.add(RecordType.of(FindingDto.class)
                                    .with(error, "message", bus.bus().name() + ": " + error.message())));
                    return new FrozenBus(busId, 0, freeze(write, bus));
                }))
                .toList();
        if (!release.acceptFindings()) {
            ReleaseManager.requireAccepted(errors, "release.busesHaveErrors");
        }
        String hash = freeze(
                write, new Snapshot(Stream.concat(VehicleState.ownRecords(wirings.stored(), vehicle), buses.stream())));
        write.changes()
                .put(type().with(
                                release,
                                Values.of("errorFindings", errors.size()).with("hash", hash)));
    }

    private String freeze(Write write, Snapshot snapshot) {
        ReleaseFormat.Frozen frozen = ReleaseFormat.write(snapshot);
        return write.isPreview() ? frozen.hash() : contents.store(frozen);
    }
}
