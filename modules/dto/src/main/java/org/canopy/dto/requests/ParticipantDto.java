package org.canopy.dto.requests;

import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * What one user has to do with a change request.
 *
 * @param editor whether they have started it or changed its draft
 * @param asked whether they were asked for a review
 * @param vote their last word on the draft as it is
 */
@Table("participants")
public record ParticipantDto(
        long id,
        int version,
        long requestId,
        long userId,
        String login,
        String name,
        boolean editor,
        boolean asked,
        @Nullable Vote vote)
        implements Dto {

    public enum Vote {
        APPROVED,
        CHANGES_REQUESTED
    }
}
