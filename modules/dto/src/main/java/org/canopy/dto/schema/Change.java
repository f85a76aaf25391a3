package org.canopy.dto.schema;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One field's old and new value. */
public record Change(
        String field, @Nullable Object before, @Nullable Object after) implements Serializable {}
