package org.canopy.can.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
    private final Random random = new Random(8);

    @ParameterizedTest
    @CsvSource({
        "INTEL, 4, 12, false, 833",
        "MOTOROLA, 7, 16, false, 4660",
        "MOTOROLA, 3, 8, false, 35",
        "MOTOROLA, 23, 8, true, -2",
        "INTEL, 0, 64, false, 9223372036871435282"
    })
    void aSignalIsReadFromItsBits(ByteOrder order, int start, int length, boolean signed, String raw) {
        Signal signal =
                signal("S", 0, 1).withBits(new BitRange(start, length, order)).withSigned(signed);

        assertThat(decode(message(1, signal), "12 34 FE 00 00 00 00 80")).containsExactly("S=" + raw);
    }

    @Test
    void decodingUndoesEncodingForEveryLengthOrderAndSignAndLeavesOtherBitsAlone() {
        for (int length = 1; length <= 512; length++) {
            for (ByteOrder order : ByteOrder.values()) {
                for (boolean signed : List.of(false, true)) {
                    BigInteger count = BigInteger.ONE.shiftLeft(length);
                    BigInteger lowest = signed ? count.shiftRight(1).negate() : BigInteger.ZERO;
                    for (BigInteger step :
                            List.of(BigInteger.ZERO, count.subtract(BigInteger.ONE), new BigInteger(length, random))) {
                        assertRoundTrip(anywhere(length, order).withSigned(signed), lowest.add(step));
                    }
                }
            }
        }
    }

    @Test
    void decodingUndoesEncodingForFloats() {
        for (int round = 0; round < 500; round++) {
            for (ByteOrder order : ByteOrder.values()) {
                assertRoundTrip(anywhere(32, order).withValueType(ValueType.FLOAT), (double)
                        Float.intBitsToFloat(random.nextInt()));
                assertRoundTrip(
                        anywhere(64, order).withValueType(ValueType.DOUBLE),
                        Double.longBitsToDouble(random.nextLong()));
            }
        }
    }

    @Test
    void aPhysicalValueIsExactAndFindsItsNearestRawValue() {
        SignalCodec codec = new SignalCodec(
                signal("S", 0, 8).withFactor(new BigDecimal("0.1")).withOffset(new BigDecimal("-10")));

        assertThat(codec.physical(3L)).contains(new BigDecimal("-9.7"));
        assertThat(codec.rawFor(new BigDecimal("-9.66"))).contains(BigInteger.valueOf(3));
        assertThat(codec.rawFor(new BigDecimal("15.5"))).contains(BigInteger.valueOf(255));
        assertThat(codec.rawFor(new BigDecimal("15.6"))).isEmpty();
        assertThat(codec.rawFor(new BigDecimal("-10.1"))).isEmpty();
        assertThat(codec.rawFor(new BigDecimal("1E+9999"))).isEmpty();
    }

    @Test
    void whatIsNotANumberHasNoPhysicalValue() {
        Sample sample = new MessageCodec(message(1, signal("S", 0, 32).withValueType(ValueType.FLOAT)))
                .decode(bytes("FFFFFFFF"))
                .get(0);

        assertThat(sample.rawText()).isEqualTo("NaN");
        assertThat(sample.value()).isEmpty();
    }

    @Test
    void aFloatAtALimitIsInRangeAndTheNextOneIsNot() {
        SignalCodec codec = new SignalCodec(signal("S", 0, 32)
                .withValueType(ValueType.FLOAT)
                .withMinimum(new BigDecimal("-0.1"))
                .withMaximum(new BigDecimal("0.1")));

        assertThat(List.of(Math.nextDown(-0.1f), -0.1f, 0.1f, Math.nextUp(0.1f)))
                .map(value -> new Sample(0, codec, value.doubleValue()).isOutOfRange())
                .containsExactly(true, false, false, true);
    }

    @Test
    void onlySelectedSignalsThatFitAreDecodedOrEncoded() {
        Message message = nested();

        assertThat(decode(message, "21 07 09")).containsExactly("Deep=7", "Mode=1", "Page=2", "Tail=9");
        assertThat(decode(message, "20 07")).containsExactly("Mode=0", "Plain=7");
        assertThat(Payload.text(new MessageCodec(message).encode(Map.of(0, 5L, 1, 0L, 3, 6L), bytes("21 07 09"))))
                .isEqualTo("20 06 09");
    }

    @Test
    void aJ1939FrameFindsItsGroupWhateverItsPriorityAndAddresses() {
        CanId broadcast = new CanId(0x18FEF1FE, true);
        CanId fromEngine = new CanId(0x18FEF100, true);
        CanId addressed = new CanId(0x0C00FEFE, true);
        IdMatcher matcher = new IdMatcher(List.of(broadcast, fromEngine, addressed), true);

        assertThat(matcher.match(new CanId(0x0CFEF117, true))).contains(broadcast);
        assertThat(matcher.match(new CanId(0x0CFEF100, true))).contains(fromEngine);
        assertThat(matcher.match(new CanId(0x18002103, true))).contains(addressed);
        assertThat(matcher.match(new CanId(0x18FEF217, true))).isEmpty();
        assertThat(matcher.match(new CanId(3, false))).isEmpty();
        assertThat(new IdMatcher(List.of(broadcast), false).match(fromEngine)).isEmpty();
        assertThat(J1939Id.of(new CanId(0x18EA2103, true))).isEqualTo(new J1939Id(6, 0xEA00, 3, 0x21));
        assertThat(J1939Id.of(broadcast)).isEqualTo(new J1939Id(6, 65265, 0xFE, null));
    }

    @Test
    void bytesAreReadAsPeopleWriteThem() {
        assertThat(List.of("0a1B", " 0A 1b ", "0x0A, 0x1B", "A 1B", "0x0A1B", "0A-1B"))
                .allSatisfy(text -> assertThat(bytes(text)).containsExactly(10, 27));
        assertThat(List.of("A1B", "A", "0G", "0x", "01 234"))
                .allSatisfy(text -> assertThat(Payload.parse(text)).isEmpty());
    }

    static Message nested() {
        return message(
                        1,
                        selected(signal("Deep", 8, 8), "Page", 2),
                        signal("Mode", 0, 4).withMultiplexor(true),
                        selected(signal("Page", 4, 4), "Mode", 1).withMultiplexor(true),
                        selected(signal("Plain", 8, 8), "Mode", 0),
                        signal("Tail", 16, 8))
                .withLength(3);
    }

    private static Signal selected(Signal signal, String multiplexor, int value) {
        return signal.withSelectors(
                List.of(new Selector(multiplexor, List.of(ValueRange.of(BigInteger.valueOf(value))))));
    }

    private Signal anywhere(int length, ByteOrder order) {
        int position = random.nextInt(513 - length);
        return signal("S", 0, 1)
                .withBits(new BitRange(order == ByteOrder.INTEL ? position : position ^ 7, length, order));
    }

    private void assertRoundTrip(Signal signal, Number raw) {
        MessageCodec codec = new MessageCodec(message(1, signal).withLength(64));
        byte[] noise = new byte[64];
        random.nextBytes(noise);

        byte[] data = codec.encode(Map.of(0, raw), noise);

        assertThat(codec.decode(data).get(0).raw().toString())
                .as("%s", signal.bits())
                .isEqualTo(raw.toString());
        for (int index = 0; index < 64; index++) {
            int own =
                    index >= signal.bits().firstByte() && index <= signal.bits().lastByte()
                            ? signal.bits().mask(index)
                            : 0;
            assertThat((data[index] ^ noise[index]) & ~own & 0xFF).isZero();
        }
    }

    private static List<String> decode(Message message, String data) {
        return new MessageCodec(message)
                .decode(bytes(data)).stream()
                        .map(sample -> sample.signal().name() + "=" + sample.rawText())
                        .toList();
    }

    private static byte[] bytes(String text) {
        return Payload.parse(text).orElseThrow();
    }
}
