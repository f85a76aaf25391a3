package org.canopy.dto.vehicles;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** Some buses of a site that are built in together. A bus may be in several vehicles. */
@Table("vehicles")
@Unique({"siteId", "name"})
public record VehicleDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Reference(value = BusDto.class, onDelete = FOLLOW) List<Long> busIds,
        @Searched Texts description)
        implements Dto {

    public static final int MOST_BUSES = 50;

    public Place place() {
        return Place.site(siteId);
    }

    public Place placeOf(long busId) {
        return new Place(siteId, busId);
    }
}
