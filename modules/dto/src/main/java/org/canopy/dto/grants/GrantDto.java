package org.canopy.dto.grants;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;

/**
 * A user's role at a site.
 *
 * @param busIds the buses that a bus administrator administers
 */
@Table(value = "grants", label = "role")
@Unique({"userId", "siteId"})
public record GrantDto(
        long id,
        int version,

        @Searched @Reference(value = UserDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long userId,

        @Searched @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        Role role,
        @Reference(value = BusDto.class, onDelete = FOLLOW) List<Long> busIds)
        implements Dto {}
