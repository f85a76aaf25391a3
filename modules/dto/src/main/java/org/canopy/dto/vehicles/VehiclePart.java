package org.canopy.dto.vehicles;

import org.canopy.dto.schema.Dto;

/** A record that belongs to a vehicle, and has the rights of its site. */
public interface VehiclePart extends Dto {
    long siteId();

    long vehicleId();
}
