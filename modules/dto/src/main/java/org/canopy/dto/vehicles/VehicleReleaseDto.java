package org.canopy.dto.vehicles;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.canopy.can.network.Limits;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;

/**
 * A vehicle with all its buses, routes and variants, frozen under a name.
 *
 * @param errorFindings how many of its buses' were accepted
 * @param hash SHA-256 of the frozen copy, which holds the hash of each bus
 */
@Table(value = "vehicle-releases", deletable = false)
@Unique({"vehicleId", "name"})
public record VehicleReleaseDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Reference(value = VehicleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long vehicleId,

        @Access(CREATE_ONLY) @Searched @NotBlank @Size(max = Limits.NAME_LENGTH)
        String name,

        @Searched @Multiline @Access(CREATE_ONLY) @Initial("") @Size(max = 10_000)
        String note,

        @Access(CREATE_ONLY) boolean acceptFindings,
        @Access(READ_ONLY) int errorFindings,
        @Access(READ_ONLY) @Size(max = 100) String releasedBy,
        @Access(READ_ONLY) Instant releasedAt,
        @Access(READ_ONLY) @Size(max = 64) String hash)
        implements VehiclePart {}
