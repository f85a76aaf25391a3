package org.canopy.dto.transfer;

import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * What to copy from a bus, and where to.
 *
 * @param table of the chosen records; {@code buses} for the whole bus
 * @param targetBusId null for a new bus, which takes the site and the name
 * @param ownSlots whether a message in a slot gets the id that its node has in that slot at the target
 */
@Table("copies")
public record CopyRequest(
        @Initial("buses") String table,
        List<Long> ids,
        @Reference(BusDto.class) @Nullable Long targetBusId,
        @Reference(SiteDto.class) @Nullable Long siteId,
        @Size(max = Limits.NAME_LENGTH) @Nullable String name,
        List<Decision> decisions,
        boolean ownSlots)
        implements Serializable {}
