package org.canopy.dto.network;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;

/** A named period for messages. */
@Table("cycles")
@Unique("name")
public record CycleDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 255) String name,
        @Positive BigDecimal periodMs) implements Dto {}
