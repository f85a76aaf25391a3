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
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.SignalDto;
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
        return Stream.of("name", startField(convention), "length", "byteOrder")
                .map(RecordType.of(Placement.class)::field)
                .toList();
    }

    static String startField(StartBitConvention convention) {
        return convention == StartBitConvention.LSB ? "lowestBit" : "startBit";
    }

    static Values of(SignalDto signal) {
        return of(signal.bits()).with("name", signal.name());
    }

    static Values of(BitRange bits) {
        return Values.of("startBit", bits.start())
                .with("lowestBit", bits.bit(0))
                .with("length", bits.length())
                .with("byteOrder", bits.byteOrder());
    }

    /** What was typed, as the values of a signal. */
    static Values toSignal(Values typed) {
        if (!typed.has("lowestBit")) {
            return typed;
        }
        Values signal = typed.only(name -> !name.equals("lowestBit"));
        if (typed.get("lowestBit") instanceof Integer lowest
                && lowest >= 0
                && typed.get("length") instanceof Integer length
                && typed.get("byteOrder") instanceof ByteOrder order) {
            int start = BitRange.fromLeastSignificant(lowest, length, order).start();
            if (start < 0) {
                throw new InvalidException(Problem.inField("lowestBit", Phrase.of("layout.beforeFirstByte", length)));
            }
            return signal.with("startBit", start);
        }
        // The manager says what is missing or wrong.
        return signal.with("startBit", typed.get("lowestBit"));
    }

    /** The manager knows only the start bit of a DBC file. What it says against that goes to the one that was typed. */
    static InvalidException blamingTyped(InvalidException refused, Values typed) {
        return new InvalidException(
                refused.summary(),
                refused.problems().stream()
                        .map(problem -> typed.has("lowestBit") && "startBit".equals(problem.field())
                                ? Problem.inField("lowestBit", problem.message())
                                : problem)
                        .toList());
    }
}
