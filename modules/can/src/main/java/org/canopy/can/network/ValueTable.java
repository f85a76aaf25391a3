package org.canopy.can.network;

import java.io.Serializable;
import java.util.List;

/** A named set of value labels. */
public record ValueTable(String name, List<ValueLabel> valueLabels) implements Serializable {
    public ValueTable {
        valueLabels = List.copyOf(valueLabels);
    }
}
