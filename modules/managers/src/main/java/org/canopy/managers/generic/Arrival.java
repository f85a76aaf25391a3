package org.canopy.managers.generic;

import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * A record's values from another bus or a file, with their references already pointing into this bus.
 *
 * @param present the record that they overwrite; null for a new one
 */
public record Arrival<D extends Dto>(@Nullable D present, Values values) {}
