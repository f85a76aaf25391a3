package org.canopy.can.network;

import java.io.Serializable;
import java.math.BigDecimal;

/** What a raw value means. */
public record ValueLabel(BigDecimal value, String label) implements Serializable {
    public ValueLabel {
        value = Decimals.canonical(value);
    }
}
