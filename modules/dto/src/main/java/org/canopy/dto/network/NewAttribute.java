package org.canopy.dto.network;

import static java.util.stream.Collectors.joining;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.dto.schema.AttributeFields;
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
        @Initial("") @Size(max = 255) String defaultValue)
        implements Serializable {
    /** Empty for a definition that only a file can change. */
    public static Optional<NewAttribute> of(AttributeDefinition definition) {
        boolean ordinary = !definition.owner().relation()
                && definition.owner() != AttributeOwner.VARIABLE
                && !AttributeFields.isStoredField(definition.name())
                && Stream.of(Type.values()).anyMatch(type -> type.name().equals(definition.type()));
        return ordinary ? Optional.of(like(definition)) : Optional.empty();
    }

    /** A type of some tool's own reads as a text. */
    public static NewAttribute like(AttributeDefinition definition) {
        List<BigDecimal> range = definition.range().orElse(List.of(BigDecimal.ZERO, BigDecimal.ZERO));
        AttributeValue preset = definition.defaultValue();
        return new NewAttribute(
                definition.name(),
                Stream.of(Type.values())
                        .filter(type -> type.name().equals(definition.type()))
                        .findFirst()
                        .orElse(Type.STRING),
                Decimals.canonical(range.get(0)),
                Decimals.canonical(range.get(1)),
                definition.enumeration()
                        ? definition.parameters().stream()
                                .map(AttributeValue::text)
                                .collect(joining("\n"))
                        : "",
                preset == null ? "" : definition.textOf(preset));
    }

    public enum Type {
        INT,
        HEX,
        FLOAT,
        STRING,
        ENUM
    }
}
