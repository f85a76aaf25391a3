package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a message: physical = raw × factor + offset.
 *
 * @param shortName see {@link Node}
 * @param receivers node names
 * @param multiplexor whether its value selects other signals
 * @param selectors empty for a signal that is always present
 * @param groups names of the message's signal groups that it belongs to
 */
@RecordBuilder
public record Signal(
        String name,
        @Nullable String shortName,
        BitRange bits,
        boolean signed,
        ValueType valueType,
        BigDecimal factor,
        BigDecimal offset,
        BigDecimal minimum,
        BigDecimal maximum,
        String unit,
        List<String> receivers,
        boolean multiplexor,
        List<Selector> selectors,
        List<ValueLabel> valueLabels,
        List<String> groups,
        List<Attribute> attributes,
        String description)
        implements SignalBuilder.With {
    public Signal {
        factor = Decimals.canonical(factor);
        offset = Decimals.canonical(offset);
        minimum = Decimals.canonical(minimum);
        maximum = Decimals.canonical(maximum);
        receivers = List.copyOf(receivers);
        selectors = List.copyOf(selectors);
        valueLabels = List.copyOf(valueLabels);
        groups = List.copyOf(groups);
        attributes = List.copyOf(attributes);
    }
}
