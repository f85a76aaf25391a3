package org.canopy.can.network;

import java.io.Serializable;
import java.math.BigDecimal;

/** A string, or a number in its canonical text. */
public record AttributeValue(String text, boolean number) implements Serializable {
    public static AttributeValue of(String text) {
        return new AttributeValue(text, false);
    }

    public static AttributeValue of(BigDecimal number) {
        return new AttributeValue(Decimals.text(number), true);
    }
}
