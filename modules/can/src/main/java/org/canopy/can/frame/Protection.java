package org.canopy.can.frame;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Signal;

/** What a signal does to protect its frame: it counts, or it is a checksum. */
public enum Protection {
    COUNTER,
    XOR,
    SUM,
    CRC8_SAE_J1850,
    CRC8_2F,
    CRC16_CCITT;

    /** As an attribute holds it. */
    public static Optional<Protection> in(List<Attribute> attributes) {
        return KnownAttribute.PROTECTION
                .in(attributes)
                .flatMap(value -> Stream.of(values())
                        .filter(each -> each.name().equalsIgnoreCase(value.text()))
                        .findFirst());
    }

    public boolean isChecksum() {
        return this != COUNTER;
    }

    /** Over the frame without the bytes that the signal fills and with its other bits as zeros, and then over its data id. */
    BigInteger checksumOf(Signal signal, byte[] frame) {
        BitRange bits = signal.bits();
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        for (int index = 0; index < frame.length; index++) {
            int own = index < bits.firstByte() || index > bits.lastByte() ? 0 : bits.mask(index);
            if (own != 0xFF) {
                input.write(frame[index] & ~own);
            }
        }
        KnownAttribute.DATA_ID.integerIn(signal.attributes()).ifPresent(id -> {
            input.write(id);
            if (id > 0xFF || this == CRC16_CCITT) {
                input.write(id >> Byte.SIZE);
            }
        });
        return BigInteger.valueOf(of(input.toByteArray())).mod(BigInteger.ONE.shiftLeft(bits.length()));
    }

    long of(byte[] data) {
        IntStream bytes = IntStream.range(0, data.length).map(index -> data[index] & 0xFF);
        return switch (this) {
            case XOR -> bytes.reduce(0, (sum, next) -> sum ^ next);
            case SUM -> bytes.sum();
            case CRC8_SAE_J1850 -> crc(bytes, 8, 0x1D) ^ 0xFF;
            case CRC8_2F -> crc(bytes, 8, 0x2F) ^ 0xFF;
            case CRC16_CCITT -> crc(bytes, 16, 0x1021);
            case COUNTER -> throw new IllegalStateException("A counter is no checksum");
        };
    }

    /** It starts with all ones, and reflects nothing. */
    private static int crc(IntStream bytes, int width, int polynomial) {
        int ones = (1 << width) - 1;
        return bytes.reduce(ones, (before, next) -> {
            int crc = before ^ (next << (width - Byte.SIZE));
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = ((crc << 1) ^ ((crc >> (width - 1)) * polynomial)) & ones;
            }
            return crc;
        });
    }
}
