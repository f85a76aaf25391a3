package org.canopy.dto.company;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;

/** A language that texts can be written in. */
@Table("languages")
@Unique("tag")
public record LanguageDto(
        long id,
        int version,

        @Searched
        @Access(CREATE_ONLY)
        @Size(max = 35)
        @Pattern(regexp = "[a-z]{2,3}(-[A-Za-z0-9]{2,8})*", message = "invalid.languageTag")
        String tag,

        @Searched @NotBlank @Size(max = 255) String name,
        boolean companyDefault)
        implements Dto {}
