package org.canopy.dto.requests;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;

/** What starts a change request. */
@Table(value = "new-requests", label = "title")
public record NewRequest(
        @Reference(BusDto.class) long busId,
        @NotBlank @Size(max = 255) String title,
        @Multiline @Initial("") @Size(max = 10_000) String description) {}
