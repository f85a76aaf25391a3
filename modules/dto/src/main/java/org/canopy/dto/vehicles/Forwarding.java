package org.canopy.dto.vehicles;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Group;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a copy of a signal or message on another bus, and for the route to it.
 *
 * @param senderId the gateway's node on the other bus
 * @param targetMessageId for a signal, the message to put it in; null for a new one
 * @param name of the new message. Like its id and cycle time, that of the source's by default
 */
@Table(value = "forwarding")
public record Forwarding(
        @Reference(SignalDto.class) @Nullable Long sourceSignalId,
        @Reference(MessageDto.class) @Nullable Long sourceMessageId,
        @Reference(NodeDto.class) long senderId,
        @Reference(NodeDto.class) List<Long> receiverIds,
        @Reference(MessageDto.class) @Nullable Long targetMessageId,

        @Group("newMessage") @Size(max = Limits.NAME_LENGTH) @Nullable
        String name,

        @Hex @Min(0) @Nullable Integer canId,
        @Nullable Boolean extended,
        @Positive @Nullable BigDecimal cycleTimeMs) {}
