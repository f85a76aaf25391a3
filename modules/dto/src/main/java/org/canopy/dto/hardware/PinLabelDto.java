package org.canopy.dto.hardware;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** A mark on a pin, which exports of controller settings may carry. */
@Table(value = "pin-labels", label = "code")
@Unique("code")
public record PinLabelDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 64) String code,
        @Initial("true") boolean exported,
        @Searched Texts description)
        implements Dto {}
