package org.canopy.formats.dbc;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.SignalBuilder;
import org.canopy.can.network.ValueRange;
import org.jspecify.annotations.Nullable;

final class SignalDraft extends Draft {
    /** What the {@code SG_} statement itself says. */
    final SignalBuilder declared;
    /** The number after the {@code m}, if there is one. */
    final @Nullable BigInteger selectedAt;
    /** From {@code SG_MUL_VAL_}, by the multiplexor's identifier. They replace {@link #selectedAt}. */
    final Map<String, List<ValueRange>> selectingRanges = new LinkedHashMap<>();

    SignalDraft(String identifier, int line, SignalBuilder declared, @Nullable BigInteger selectedAt) {
        super(identifier, line);
        this.declared = declared;
        this.selectedAt = selectedAt;
    }
}
