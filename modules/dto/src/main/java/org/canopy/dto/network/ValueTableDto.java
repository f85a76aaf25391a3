package org.canopy.dto.network;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.io.Serializable;
import java.util.List;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/** A named set of value labels, which the signals of its bus can take. */
@Table("value-tables")
public record ValueTableDto(
        @Searched @NotBlank @Pattern(regexp = "[A-Za-z_]\\w{0,31}", message = "invalid.identifier")
        String name,

        @Searched List<ValueLabel> valueLabels)
        implements Serializable {}
