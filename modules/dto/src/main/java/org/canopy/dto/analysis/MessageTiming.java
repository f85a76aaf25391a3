package org.canopy.dto.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import org.canopy.can.timing.Verdict;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** One message in a {@link BusTiming}. The rank is its place in arbitration. */
@Table("timing")
public record MessageTiming(
        int rank,
        @Searched String name,
        @Reference(MessageDto.class) long messageId,
        @Searched @Hex int canId,
        boolean extended,
        @Searched String sender,
        BigDecimal transmissionMs,
        @Nullable BigDecimal periodMs,
        BigDecimal loadPercent,
        @Nullable BigDecimal responseMs,
        @Nullable BigDecimal deadlineMs,
        Verdict verdict)
        implements Serializable {}
