package org.canopy.dto.analysis;

import jakarta.validation.constraints.Min;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** Other bit rates than the bus has, in bit/s. */
@Table(value = "bit-rates", label = "bitRate")
public record BitRateChoice(
        @Min(1) @Nullable Integer bitRate, @Min(1) @Nullable Integer dataBitRate) {}
