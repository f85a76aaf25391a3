package org.canopy.dto.vehicles;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/** The nodes that one device has on the buses of a vehicle. */
@Table("ecus")
public record Ecu(
        @Searched String name,
        @Reference(BusDto.class) List<Long> busIds,
        @Reference(NodeDto.class) List<Long> nodeIds) implements Serializable {}
