package org.canopy.managers.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.vehicles.FrozenBus;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.routing.VehicleState;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.vehicles.Wirings;
import org.jspecify.annotations.Nullable;

/** Hands out a vehicle with all its buses, as it is or was released, to a user who may read it. */
@ApplicationScoped
public class VehicleStates {
    @Inject
    VehicleManager vehicles;

    @Inject
    Manager<VehicleReleaseDto> releases;

    @Inject
    ReleaseController contents;

    @Inject
    KeptSnapshots snapshots;

    @Inject
    Wirings wirings;

    @Inject
    UnitOfWork unitOfWork;

    /** Null stands for now. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public VehicleState of(WorkContext context, long vehicleId, @Nullable Long releaseId) {
        unitOfWork.readOneState();
        VehicleDto vehicle = vehicles.get(context.at(Place.COMPANY), vehicleId);
        if (releaseId == null) {
            return new VehicleState(
                    new Snapshot(VehicleState.ownRecords(wirings.stored(), vehicle)),
                    vehicle.busIds().stream().map(snapshots::now).toList());
        }
        VehicleReleaseDto release = releases.get(context.at(Place.COMPANY), releaseId);
        if (release.vehicleId() != vehicleId) {
            throw new NotFoundException(Phrase.of("release.otherVehicle", release.name(), vehicle.name()));
        }
        Snapshot own = contents.thaw(release.hash());
        return new VehicleState(
                own,
                own.get(VehicleDto.class, vehicleId).busIds().stream()
                        .map(busId -> snapshots.frozen(
                                busId, own.get(FrozenBus.class, busId).hash()))
                        .toList());
    }

    /** Empty for now. */
    public Optional<String> nameOfRelease(WorkContext context, @Nullable Long releaseId) {
        return Optional.ofNullable(releaseId)
                .map(id -> releases.get(context.at(Place.COMPANY), id).name());
    }
}
