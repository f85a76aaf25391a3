package org.canopy.dto.transfer;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a copy does with one record of the source.
 *
 * @param key for a rename, the new name, number or CAN id; null takes a free one
 */
public record Decision(
        String table,
        long id,
        Resolution resolution,
        @Nullable String key) implements Serializable {}
