package org.canopy.dto.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** One decoded frame of a log. J1939's parts of the id are null on another kind of bus. */
@Table(value = "log-lines", label = "line")
public record LogLine(
        int line,
        BigDecimal second,
        String channel,
        @Searched @Hex int canId,
        @Nullable Integer pgn,
        @Nullable Integer priority,
        @Hex @Nullable Integer sourceAddress,
        @Searched String messageName,
        String data,
        List<String> values)
        implements Serializable {}
