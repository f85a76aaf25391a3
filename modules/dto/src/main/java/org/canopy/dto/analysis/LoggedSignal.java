package org.canopy.dto.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** The values that a signal has in a log. */
@Table("logged-signals")
public record LoggedSignal(
        @Searched String name,
        @Reference(SignalDto.class) long signalId,
        @Searched String messageName,
        long samples,
        @Nullable BigDecimal minimum,
        @Nullable BigDecimal maximum,
        @Nullable BigDecimal last,
        String unit,
        @Nullable String lastLabel)
        implements Serializable {}
