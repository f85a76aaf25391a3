package org.canopy.can.frame;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Signal;

/** The counters and checksums of a message's frames. */
public record ProtectedFrame(MessageCodec codec) {
    /** Each counter takes a step, unless its index is among the kept ones. It starts again after its maximum. */
    public byte[] counted(byte[] frame, Set<Integer> kept) {
        byte[] data = frame.clone();
        for (Sample sample : samples(data, kept, false)) {
            Signal signal = sample.signal();
            BigInteger next = SignalCodec.whole(sample.raw()).add(BigInteger.ONE);
            boolean ranged = signal.minimum().compareTo(signal.maximum()) < 0;
            boolean past = !sample.codec().holds(new BigDecimal(next))
                    || (ranged && sample.codec().scaled(new BigDecimal(next)).compareTo(signal.maximum()) > 0);
            sample.codec()
                    .write(
                            past
                                    ? sample.codec()
                                            .rawFor(signal.minimum())
                                            .filter(any -> ranged)
                                            .orElse(0L)
                                    : next,
                            data);
        }
        return data;
    }

    /** With each checksum worked out, in the message's order, unless its index is among the kept ones. */
    public byte[] summed(byte[] frame, Set<Integer> kept) {
        byte[] data = frame.clone();
        samples(data, kept, true).forEach(sample -> sample.codec().write(expected(sample, data), data));
        return data;
    }

    /** The checksums that do not fit the frame, each with the raw value that would. */
    public Map<Sample, BigInteger> wrongChecksums(byte[] frame) {
        Map<Sample, BigInteger> wrong = new LinkedHashMap<>();
        for (Sample sample : samples(frame, Set.of(), true)) {
            BigInteger expected = expected(sample, frame);
            byte[] mended = frame.clone();
            sample.codec().write(expected, mended);
            if (!Arrays.equals(mended, frame)) {
                wrong.put(sample, expected);
            }
        }
        return wrong;
    }

    private List<Sample> samples(byte[] data, Set<Integer> kept, boolean checksums) {
        return codec.decode(data).stream()
                .filter(sample -> !kept.contains(sample.index()))
                .filter(sample -> Protection.in(sample.signal().attributes())
                        .filter(protection -> protection.isChecksum() == checksums)
                        .isPresent())
                .toList();
    }

    private static BigInteger expected(Sample sample, byte[] data) {
        return Protection.in(sample.signal().attributes()).orElseThrow().checksumOf(sample.signal(), data);
    }
}
