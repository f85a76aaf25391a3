package org.canopy.can.network;

import java.math.BigDecimal;

/** What a raw value means. */
public record ValueLabel(BigDecimal value, String label) {
    public ValueLabel {
        value = Decimals.canonical(value);
    }
}
