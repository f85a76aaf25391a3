package org.canopy.dto.requests;

import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * What comes with a step of a change request.
 *
 * @param edits those of the request as its user saw it. If there have been more since, the step is refused
 */
@Table(value = "step-notes", label = "comment")
public record StepNote(
        @Multiline @Initial("") @Size(max = 10_000) String comment,
        @Nullable Integer edits) {}
