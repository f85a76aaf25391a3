package org.canopy.dto.hardware;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** What a pin is used for. */
@Table(value = "pin-functions", label = "code")
@Unique("code")
public record PinFunctionDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 64) String code,
        @Searched Texts description) implements Dto {}
