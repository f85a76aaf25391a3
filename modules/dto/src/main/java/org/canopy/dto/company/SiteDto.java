package org.canopy.dto.company;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** A production site. One that is open to all can be read by everyone who is signed in. */
@Table("sites")
@Unique("code")
public record SiteDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 64) String code,
        @Searched @NotBlank @Size(max = 255) String name,
        @Initial("") @Size(max = 64) String companyNumber,
        @Initial("") @Size(max = 64) String plantNumber,
        boolean openToAll,
        @Searched Texts description)
        implements Dto {}
