package org.canopy.web.vehicles;

import jakarta.inject.Inject;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Work;

/** A page about the vehicle that its address names. */
public abstract class AtVehicle extends AsksForReason {
    @Inject
    Work work;

    @Inject
    VehicleManager vehicles;

    public VehicleDto vehicle() {
        return vehicles.get(work.everywhere(), vehicleId());
    }

    public Address back() {
        return VehiclePage.of(vehicle());
    }

    long vehicleId() {
        return work.address().number("vehicle").orElse(0L);
    }
}
