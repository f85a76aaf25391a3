package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueType;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/**
 * See {@link org.canopy.can.network.Signal} for the meaning of the fields.
 *
 * @param busId follows from the message
 * @param occurrence tells apart signals that a file gave one name in one message; else 0
 */
@Table("signals")
@Unique({"messageId", "occurrence", "name"})
public record SignalDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(READ_ONLY)
        long busId,

        @Reference(value = MessageDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long messageId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Reference(SignalTypeDto.class) @Nullable Long signalTypeId,
        @Min(0) @Max(Limits.SIGNAL_BITS - 1) int startBit,
        @Min(1) @Max(Limits.SIGNAL_BITS) int length,
        @Initial("intel") ByteOrder byteOrder,
        @Initial("integer") ValueType valueType,
        boolean signed,
        @Initial("1") BigDecimal factor,
        @Initial("0") BigDecimal offset,
        @Initial("0") BigDecimal minimum,
        @Initial("0") BigDecimal maximum,

        @Searched @Initial("") @Size(max = Limits.UNIT_LENGTH)
        String unit,

        @Reference(NodeDto.class) List<Long> receiverIds,
        boolean multiplexor,
        List<Selector> selectors,
        List<ValueLabel> valueLabels,
        @Searched Texts description,

        @Access(READ_ONLY) @Size(max = Limits.NAME_LENGTH) @Nullable
        String shortName,

        @Access(READ_ONLY) List<String> groups,
        @Access(READ_ONLY) List<Attribute> attributes,
        @Bookkeeping @Access(READ_ONLY) @Initial("0") int occurrence,
        @Bookkeeping @Access(READ_ONLY) long position)
        implements Dto {
    public BitRange bits() {
        return new BitRange(startBit, length, byteOrder);
    }
}
