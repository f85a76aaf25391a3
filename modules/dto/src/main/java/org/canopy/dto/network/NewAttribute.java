package org.canopy.dto.network;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Table;

/** Asks for an attribute definition. Without a minimum and a maximum, any number will do. */
@Table("attribute-definitions")
public record NewAttribute(
        @NotBlank @Pattern(regexp = "[A-Za-z_]\\w{0,31}", message = "invalid.identifier")
        String name,

        @Initial("int") Type type,
        @Initial("0") BigDecimal minimum,
        @Initial("0") BigDecimal maximum,
        @Multiline @Initial("") @Size(max = 10_000) String labels,
        @Initial("") @Size(max = 255) String defaultValue) {
    public enum Type {
        INT,
        HEX,
        FLOAT,
        STRING,
        ENUM
    }
}
