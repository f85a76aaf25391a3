package org.canopy.dto.analysis;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.check.Severity;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.jspecify.annotations.Nullable;

/**
 * A defect of a stored bus or vehicle, in the reader's language.
 *
 * @param place tells the findings of one rule apart, by the CAN id and names that they concern
 * @param acceptance the reason for which it was accepted
 * @param vehicleId null unless it takes the other buses of a vehicle to see it
 */
@Table(value = "findings", label = "message")
public record FindingDto(
        @Searched String rule,
        Severity severity,
        @Searched String message,
        String explanation,
        String place,
        @Reference(MessageDto.class) @Nullable Long messageId,
        @Reference(SignalDto.class) List<Long> signalIds,
        @Reference(SoftwareModuleDto.class) @Nullable Long softwareModuleId,
        boolean accepted,
        @Reference(AcceptedFindingDto.class) @Nullable Long acceptedFindingId,
        @Searched @Nullable String acceptance,
        @Reference(BusDto.class) long busId,
        @Reference(VehicleDto.class) @Nullable Long vehicleId,
        @Reference(RouteDto.class) @Nullable Long routeId)
        implements Serializable {}
