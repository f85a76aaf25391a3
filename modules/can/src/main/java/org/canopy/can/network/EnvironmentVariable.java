package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that simulation tools share between nodes; it does not travel on the bus.
 *
 * @param shortName see {@link Node}
 * @param type 0 for an integer, 1 for a float, 2 for a string
 * @param accessType as in a DBC file, such as {@code DUMMY_NODE_VECTOR3}
 * @param accessNodes node names
 * @param dataSize in bytes, if the variable holds plain data
 */
@RecordBuilder
public record EnvironmentVariable(
        String name,
        @Nullable String shortName,
        int type,
        BigDecimal minimum,
        BigDecimal maximum,
        String unit,
        BigDecimal initialValue,
        long id,
        String accessType,
        List<String> accessNodes,
        @Nullable Integer dataSize,
        List<ValueLabel> valueLabels,
        List<Attribute> attributes,
        String description)
        implements EnvironmentVariableBuilder.With, Serializable {
    public EnvironmentVariable {
        minimum = Decimals.canonical(minimum);
        maximum = Decimals.canonical(maximum);
        initialValue = Decimals.canonical(initialValue);
        accessNodes = List.copyOf(accessNodes);
        valueLabels = List.copyOf(valueLabels);
        attributes = List.copyOf(attributes);
    }
}
