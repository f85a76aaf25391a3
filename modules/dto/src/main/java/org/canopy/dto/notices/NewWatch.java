package org.canopy.dto.notices;

import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** A node says which bus it is on. */
@Table(value = "new-watches", label = "busId")
public record NewWatch(
        @Reference(BusDto.class) @Nullable Long busId,
        @Reference(NodeDto.class) @Nullable Long nodeId) {}
