package org.canopy.dto.analysis;

import java.io.Serializable;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** Frames or a line of a log that do not fit the bus. The line is the first on which it happens. */
@Table(value = "log-problems", label = "detail")
public record LogProblem(
        Trouble trouble,
        @Searched @Hex @Nullable Integer canId,
        boolean extended,
        @Searched String detail,
        long frames,
        int line)
        implements Serializable {
    public enum Trouble {
        UNKNOWN_ID,
        WRONG_LENGTH,
        /** On a bus without a type, which may not be J1939 at all. */
        BY_PGN,
        LINE,
        /** Extended frames of a message that is not marked as extended. */
        UNFLAGGED
    }
}
