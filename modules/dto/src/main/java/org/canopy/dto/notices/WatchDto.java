package org.canopy.dto.notices;

import static org.canopy.dto.schema.Access.Mode.READ_ONLY;

import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A user's wish to hear of a bus. It is none of the company's data, so it has no history.
 *
 * @param nodeId if they only want to hear of what this node sends or receives
 */
@Table(value = "watches", label = "busId")
public record WatchDto(
        long id,
        int version,
        @Access(READ_ONLY) long userId,
        @Access(READ_ONLY) long siteId,
        long busId,
        @Nullable Long nodeId)
        implements Dto {}
