package org.canopy.managers.generic;

import java.util.List;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Dto;
import org.jspecify.annotations.Nullable;

/**
 * What became of an {@link Arrival}.
 *
 * @param saved null if there are faults
 */
public record Receipt<D extends Dto>(@Nullable D saved, List<Problem> faults) {}
