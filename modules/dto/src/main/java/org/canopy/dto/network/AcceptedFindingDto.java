package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;

/** Says why the {@link FindingDto} of this rule and place may stay. It holds by names, and so outlasts an import. */
@Table(value = "accepted-findings", label = "place", caption = "rule")
@Unique({"busId", "rule", "place"})
public record AcceptedFindingDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = 64) String rule,
        @Searched @NotBlank @Size(max = 600) String place,
        @Searched @NotBlank @Size(max = 1_000) String reason)
        implements Dto {}
