package org.canopy.dto.hardware;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A place in a connector at which a software module and its hardware module no longer agree.
 *
 * @param changes from the hardware module's value to the software module's
 */
@Table(value = "drift", label = "hardwarePin")
public record PinDrift(
        @Reference(ConnectorDto.class) long connectorId,
        @Searched String hardwarePin,
        Difference difference,
        @Reference(HardwarePinDto.class) @Nullable Long hardwarePinId,
        @Reference(SoftwarePinDto.class) @Nullable Long softwarePinId,
        List<Change> changes)
        implements Serializable {

    public enum Difference {
        DIFFERS,
        ONLY_IN_HARDWARE,
        ONLY_IN_SOFTWARE
    }
}
