package org.canopy.web.layout;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Values;

/** Declares the short form of the layout editor, which shows one of the two start bits. */
@Table("placement")
public record Placement(
        @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Min(0) @Max(Limits.SIGNAL_BITS - 1) int startBit,
        @Min(0) @Max(Limits.SIGNAL_BITS - 1) int lowestBit,
        @Min(1) @Max(Limits.SIGNAL_BITS) int length,
        @Initial("intel") ByteOrder byteOrder) {
    static List<Field> fieldsIn(StartBitConvention convention) {
        return Stream.of("name", convention == StartBitConvention.LSB ? "lowestBit" : "startBit", "length", "byteOrder")
                .map(RecordType.of(Placement.class)::field)
                .toList();
    }

    static Values of(String name, BitRange bits) {
        return Values.of("name", name)
                .with("startBit", bits.start())
                .with("lowestBit", bits.bit(0))
                .with("length", bits.length())
                .with("byteOrder", bits.byteOrder());
    }

    /** What was typed, as the values of a signal. */
    static Values toSignal(Values typed) {
        Values signal = typed.only(name -> !name.equals("lowestBit"));
        return typed.get("lowestBit") instanceof Integer lowest
                        && typed.get("length") instanceof Integer length
                        && typed.get("byteOrder") instanceof ByteOrder order
                ? signal.with(
                        "startBit",
                        BitRange.fromLeastSignificant(lowest, length, order).start())
                : signal;
    }
}
