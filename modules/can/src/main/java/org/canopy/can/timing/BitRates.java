package org.canopy.can.timing;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Optional;
import org.canopy.can.network.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * In bit/s.
 *
 * @param data that of CAN FD's data phase
 */
public record BitRates(int nominal, int data) implements Serializable {
    public static final BitRates USUAL = new BitRates(500_000, 500_000);

    public BitRates {
        if (nominal < 1 || data < 1) {
            throw new IllegalArgumentException("A bit rate is positive: " + nominal + ", " + data);
        }
    }

    public static BitRates of(int nominal, @Nullable Integer data) {
        return new BitRates(nominal, requireNonNullElse(data, nominal));
    }

    /** Null leaves a rate as it is. A bus with one rate for both phases keeps it that way. */
    public BitRates with(@Nullable Integer otherNominal, @Nullable Integer otherData) {
        int chosen = requireNonNullElse(otherNominal, nominal);
        return new BitRates(chosen, requireNonNullElse(otherData, data == nominal ? chosen : data));
    }

    /** As a DBC file's attributes state them. */
    public static Optional<BitRates> statedBy(Definitions definitions) {
        return rate(definitions, "Baudrate")
                .map(nominal -> of(nominal, rate(definitions, "BaudrateCANFD").orElse(null)));
    }

    private static Optional<Integer> rate(Definitions definitions, String attribute) {
        // Some files count in kbit/s, and guessing would give a load that is wrong by a thousand.
        return definitions
                .stated(attribute, definitions.attributes())
                .filter(text -> text.matches("[1-9]\\d{3,8}"))
                .map(Integer::valueOf);
    }
}
