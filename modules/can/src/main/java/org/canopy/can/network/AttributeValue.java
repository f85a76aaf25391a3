package org.canopy.can.network;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;

/** A string, or a number in its canonical text. */
public record AttributeValue(String text, boolean number) implements Serializable {
    public static AttributeValue of(String text) {
        return new AttributeValue(text, false);
    }

    public static AttributeValue of(BigDecimal number) {
        return new AttributeValue(Decimals.text(number), true);
    }

    /** Empty for a text, unless that is a whole number which a file has put in quotes. */
    public Optional<BigDecimal> toNumber() {
        return number || text.matches("-?\\d{1,100}") ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }
}
