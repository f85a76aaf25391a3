package org.canopy.dto.analysis;

import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** The part of a log to look at. Times are in seconds. Without signals, all count and none is plotted. */
@Table(value = "log-selection", label = "channel")
public record LogSelection(
        @Reference(SignalDto.class) List<Long> signalIds,
        @Nullable BigDecimal fromSecond,
        @Nullable BigDecimal toSecond,
        @Initial("") @Size(max = 64) String channel) {}
