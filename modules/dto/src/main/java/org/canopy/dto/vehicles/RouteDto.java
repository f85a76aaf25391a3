package org.canopy.dto.vehicles;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.DANGLE;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Size;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Group;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.NaturalKey;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.canopy.dto.schema.Within;
import org.jspecify.annotations.Nullable;

/**
 * What a gateway forwards from one bus to another: either a signal or a whole message.
 *
 * @param name that of the source, unless someone gives it another
 * @param sourceBusId follows from the source, as the target's bus does from the target
 * @param gatewayId the gateway's node on the source's bus. If it is left out, the one that fits is taken
 * @param converting whether the gateway recalculates the value, so that the two ends may differ
 */
@Table("routes")
@NaturalKey({"vehicleId", "sourceMessageId", "targetMessageId", "sourceSignalId", "targetSignalId"})
@Unique({"vehicleId", "sourceSignalId", "targetSignalId"})
@Unique({"vehicleId", "sourceMessageId", "targetMessageId"})
public record RouteDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Reference(value = VehicleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long vehicleId,

        @Searched @Initial("") @Size(max = Limits.NAME_LENGTH)
        String name,

        @Group("source") @Reference(value = BusDto.class, onDelete = DANGLE) @Nullable
        Long sourceBusId,

        @Searched @Reference(value = SignalDto.class, onDelete = DANGLE) @Within("sourceBusId") @Nullable
        Long sourceSignalId,

        @Searched @Reference(value = MessageDto.class, onDelete = DANGLE) @Within("sourceBusId") @Nullable
        Long sourceMessageId,

        @Group("target") @Reference(value = BusDto.class, onDelete = DANGLE) @Nullable
        Long targetBusId,

        @Searched @Reference(value = SignalDto.class, onDelete = DANGLE) @Within("targetBusId") @Nullable
        Long targetSignalId,

        @Searched @Reference(value = MessageDto.class, onDelete = DANGLE) @Within("targetBusId") @Nullable
        Long targetMessageId,

        @Group("gateway")
        @Searched
        @Reference(value = NodeDto.class, onDelete = DANGLE)
        @Within("sourceBusId")
        @Nullable
        Long gatewayId,

        boolean converting,
        @Searched Texts description)
        implements VehiclePart {

    public boolean ofWholeMessage() {
        return sourceMessageId != null;
    }

    /** Those that begin or end at one of these buses, messages or signals. */
    public static Filter touching(Class<? extends Dto> table, Set<Long> ids) {
        return new Filter.Any(Stream.of("source", "target")
                .map(end -> table == MessageDto.class
                        ? Filter.in(end + "MessageId", ids).or(Filter.in(end + "Signal.messageId", ids))
                        : Filter.in(end + (table == BusDto.class ? "BusId" : "SignalId"), ids))
                .toList());
    }
}
