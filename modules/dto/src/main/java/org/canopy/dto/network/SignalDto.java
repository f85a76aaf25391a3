package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.frame.Protection;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueType;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Derived;
import org.canopy.dto.schema.Group;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.LanguageChoice;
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
@Derived(SignalFields.class)
public record SignalDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(READ_ONLY)
        long busId,

        @Reference(value = MessageDto.class, onDelete = FOLLOW)
        long messageId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Reference(SignalTypeDto.class) @Nullable Long signalTypeId,
        @Group("bits") @Min(0) @Max(Limits.SIGNAL_BITS - 1) int startBit,
        @Min(1) @Max(Limits.SIGNAL_BITS) int length,
        @Initial("intel") ByteOrder byteOrder,
        @Initial("integer") ValueType valueType,
        boolean signed,
        @Group("scaling") @Initial("1") BigDecimal factor,
        @Initial("0") BigDecimal offset,
        @Initial("0") BigDecimal minimum,
        @Initial("0") BigDecimal maximum,

        @Searched @Initial("") @Size(max = Limits.UNIT_LENGTH)
        String unit,

        @Group("transmission") @Reference(NodeDto.class) List<Long> receiverIds,
        @Group("multiplexing") boolean multiplexor,
        List<Selector> selectors,
        @Group("meaning") @Searched List<ValueLabel> valueLabels,
        @Searched Texts description,

        @Access(READ_ONLY) @Size(max = Limits.NAME_LENGTH) @Nullable
        String shortName,

        @Access(READ_ONLY) List<String> groups,
        @Access(READ_ONLY) List<Attribute> attributes,
        @Bookkeeping @Access(READ_ONLY) @Initial("0") int occurrence,
        @Bookkeeping @Access(READ_ONLY) long position)
        implements Attributed {
    public BitRange bits() {
        return new BitRange(startBit, length, byteOrder);
    }

    public int lowestBit() {
        return bits().bit(0);
    }

    public @Nullable BigDecimal startValue() {
        if (KnownAttribute.START_VALUE.in(attributes).isEmpty()) {
            return null;
        }
        Signal signal = toSignal();
        return StartValue.rawOf(signal)
                .map(new SignalCodec(signal)::scaled)
                .map(Decimals::canonical)
                .orElse(null);
    }

    public @Nullable Protection protection() {
        return Protection.in(attributes).orElse(null);
    }

    /** For layout and coding, which need neither texts nor the names of nodes. */
    public Signal toSignal() {
        return new NetworkView(LanguageChoice.ANY, Long::toString).signal(this);
    }
}
