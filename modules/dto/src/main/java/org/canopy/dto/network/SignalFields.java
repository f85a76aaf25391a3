package org.canopy.dto.network;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.canopy.can.frame.Protection;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.InAttribute;
import org.canopy.dto.schema.Shown;
import org.canopy.dto.schema.Unfiltered;
import org.jspecify.annotations.Nullable;

/**
 * The derived fields of a signal.
 *
 * @param lowestBit the start bit as CANdb++ counts it
 * @param startValue physical; null if the bus's default holds
 */
public record SignalFields(
        @Shown(after = "startBit", when = Shown.When.COUNTING_FROM_LSB)
        @Unfiltered
        @Min(0)
        @Max(Limits.SIGNAL_BITS - 1)
        @Nullable
        Integer lowestBit,

        @Shown(after = "unit") @InAttribute(KnownAttribute.START_VALUE) @Unfiltered @Nullable
        BigDecimal startValue,

        @Shown(after = "name", when = Shown.When.ON_J1939)
        @InAttribute(KnownAttribute.SPN)
        @Min(0)
        @Max(524_287)
        @Nullable
        Integer spn,

        @Shown(after = "receiverIds") @InAttribute(KnownAttribute.SIGNAL_SEND_TYPE) @Size(max = 255) @Nullable
        String sendType,

        @Shown(after = "receiverIds") @InAttribute(KnownAttribute.PROTECTION) @Nullable
        Protection protection,

        @Shown(after = "receiverIds") @InAttribute(KnownAttribute.DATA_ID) @Hex @Min(0) @Max(0xFFFF) @Nullable
        Integer dataId) {}
