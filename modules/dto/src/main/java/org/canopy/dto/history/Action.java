package org.canopy.dto.history;

import org.jspecify.annotations.Nullable;

public enum Action {
    CREATED,
    UPDATED,
    DELETED;

    /** What leads from one state of a record to the next. Null stands for no record. */
    public static Action between(@Nullable Object before, @Nullable Object after) {
        return before == null ? CREATED : after == null ? DELETED : UPDATED;
    }
}
