package org.canopy.web.layout;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.frame.Preferences;
import org.canopy.web.presenter.Derivation;

/** The user's convention for start bits. Who counts from the least significant bit sees that beside the stored one. */
@Named
@ApplicationScoped
public class StartBits implements Derivation {
    @Inject
    Preferences preferences;

    public StartBitConvention convention() {
        return preferences.get(Preferences.START_BIT).equals(Notation.code(StartBitConvention.LSB))
                ? StartBitConvention.LSB
                : StartBitConvention.MSB;
    }

    public boolean isLowest() {
        return convention() == StartBitConvention.LSB;
    }

    /** An Intel signal starts at its least significant bit in both conventions. */
    public String textOf(BitRange bits) {
        return bits.startIn(convention())
                + (bits.byteOrder() == ByteOrder.MOTOROLA ? " (" + convention().name() + ")" : "");
    }

    @Override
    public RecordType<?> type() {
        return RecordType.of(Placement.class);
    }

    @Override
    public Map<Long, Values> of(List<? extends Dto> records) {
        return !isLowest()
                ? Map.of()
                : Derivation.only(SignalDto.class, records).stream()
                        .collect(toMap(
                                SignalDto::id,
                                signal -> Values.of("lowestBit", signal.bits().bit(0))));
    }
}
