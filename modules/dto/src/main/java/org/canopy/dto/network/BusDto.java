package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Limits;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** The encoding, byte order mark and line ends are those of the imported file, so that an export looks like it. */
@Table("buses")
@Unique({"siteId", "name"})
public record BusDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Reference(BusTypeDto.class) @Nullable Long busTypeId,
        @Searched Texts description,
        boolean reasonRequired,
        @Access(READ_ONLY) @Size(max = 64) String encoding,
        @Bookkeeping @Access(READ_ONLY) boolean byteOrderMark,
        @Bookkeeping @Access(READ_ONLY) boolean crlf,
        @Access(READ_ONLY) Definitions definitions)
        implements Dto {

    public Place place() {
        return new Place(siteId, id);
    }
}
