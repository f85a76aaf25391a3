package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.can.network.SignalGroup;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Added;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Derived;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Tags;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/**
 * See {@link org.canopy.can.network.Message} for the meaning of the fields.
 *
 * @param deadlineMs null if it is the cycle time. DBC files have no place for it, so an import leaves it alone
 * @param options it is in the variants that have one of these, and without any in all. An import leaves them alone too
 */
@Table("messages")
@Unique({"busId", "extended", "canId"})
@Derived(MessageFields.class)
public record MessageDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Searched @Hex @Min(0) int canId,
        boolean extended,
        boolean fd,
        @Min(0) @Max(Limits.MESSAGE_BYTES) int length,
        @Positive @Nullable BigDecimal cycleTimeMs,
        @Positive @Nullable BigDecimal deadlineMs,
        @Reference(NodeDto.class) List<Long> senderIds,
        @Searched Texts description,
        @Added @Tags List<String> options,

        @Access(READ_ONLY) @Size(max = Limits.NAME_LENGTH) @Nullable
        String shortName,

        @Access(READ_ONLY) List<SignalGroup> signalGroups,
        @Access(READ_ONLY) List<Attribute> attributes,
        @Bookkeeping @Access(READ_ONLY) long position)
        implements Attributed {

    public CanId identifier() {
        return new CanId(canId, extended);
    }

    public @Nullable Integer pgn() {
        return J1939Id.in(identifier()).map(J1939Id::pgn).orElse(null);
    }

    public @Nullable Integer priority() {
        return J1939Id.in(identifier()).map(J1939Id::priority).orElse(null);
    }

    public @Nullable Integer sourceAddress() {
        return J1939Id.in(identifier()).map(J1939Id::source).orElse(null);
    }

    public @Nullable Integer destinationAddress() {
        return J1939Id.in(identifier()).map(J1939Id::destination).orElse(null);
    }
}
