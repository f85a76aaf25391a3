package org.canopy.dto.exchange;

import org.canopy.dto.history.Moment;
import org.jspecify.annotations.Nullable;

/** One side of a comparison. */
public sealed interface Comparand {

    record Bus(long busId, Moment moment) implements Comparand {}

    /** The encoding is null to detect it. */
    record File(Upload upload, @Nullable String encoding) implements Comparand {}
}
