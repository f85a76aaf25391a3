package org.canopy.dto.history;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;

/**
 * A bus, frozen under a name.
 *
 * @param errorFindings how many were accepted
 * @param revision the bus's last one before it
 * @param hash SHA-256 of the frozen copy
 */
@Table(value = "releases", deletable = false)
@Unique({"busId", "name"})
public record ReleaseDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = Reference.OnDelete.FOLLOW) @Access(Access.Mode.CREATE_ONLY)
        long busId,

        @Searched @Access(Access.Mode.CREATE_ONLY) @NotBlank @Size(max = 255)
        String name,

        @Searched @Multiline @Access(Access.Mode.CREATE_ONLY) @Initial("") @Size(max = 10_000)
        String note,

        @Access(Access.Mode.CREATE_ONLY) boolean acceptFindings,
        @Access(Access.Mode.READ_ONLY) int errorFindings,
        @Access(Access.Mode.READ_ONLY) @Size(max = 100) String releasedBy,
        @Access(Access.Mode.READ_ONLY) Instant releasedAt,
        @Access(Access.Mode.READ_ONLY) long revision,
        @Access(Access.Mode.READ_ONLY) @Size(max = 64) String hash)
        implements Dto {}
