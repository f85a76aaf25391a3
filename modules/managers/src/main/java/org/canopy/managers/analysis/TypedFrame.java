package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.frame.ProtectedFrame;
import org.canopy.can.frame.Sample;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalKey;
import org.canopy.dto.analysis.FrameValues.SignalValue;
import org.canopy.managers.generic.Faults;

/** Encodes the values that someone has typed, and refuses all that would not come out of the frame again. */
record TypedFrame(MessageCodec codec) {
    private record Wanted(int index, Number raw) {}

    /** Counters go on from the given data, and checksums are worked out, unless they are among the values. */
    byte[] encode(List<SignalValue> values, Map<Integer, Number> start, byte[] over) {
        Message message = codec.message();
        List<SignalKey> keys = message.signalKeys();
        Faults faults = new Faults();
        List<Wanted> wanted = new ArrayList<>();
        for (SignalValue value : values) {
            int index = keys.indexOf(new SignalKey(value.name(), requireNonNullElse(value.occurrence(), 0)));
            if (index < 0) {
                faults.add("signals", "encode.unknownSignal", message.name(), value.name());
            } else if (value.value() != null) {
                BigDecimal physical = value.value();
                codec.signal(index)
                        .rawFor(physical)
                        .ifPresentOrElse(
                                raw -> wanted.add(new Wanted(index, raw)),
                                () -> faults.add("signals", "encode.tooLarge", value.name(), physical));
            } else {
                String label = requireNonNullElse(value.label(), "").strip();
                codec.signal(index)
                        .rawForLabel(label)
                        .ifPresentOrElse(
                                raw -> wanted.add(new Wanted(index, raw)),
                                () -> faults.add("signals", "encode.unknownLabel", value.name(), label));
            }
        }
        Map<Integer, Number> raws = wanted.stream().collect(toMap(Wanted::index, Wanted::raw, (first, last) -> last));
        Map<Integer, Number> all = new HashMap<>(start);
        all.putAll(raws);
        ProtectedFrame protection = new ProtectedFrame(codec);
        // Twice, so that no start value covers a typed one where signals overlap.
        byte[] typed = codec.encode(raws, codec.encode(all, over));
        byte[] data =
                protection.summed(over.length == 0 ? typed : protection.counted(typed, raws.keySet()), raws.keySet());
        Set<Integer> present = codec.decode(data).stream().map(Sample::index).collect(toSet());
        for (Wanted each : wanted) {
            String name = keys.get(each.index()).name();
            if (!present.contains(each.index())) {
                faults.add("signals", "encode.absent", name);
            } else if (!holds(data, each)) {
                faults.add("signals", "encode.overwritten", name);
            }
        }
        faults.requireNone();
        return data;
    }

    /** Compares bits, since a float does not come back as the number that went in. */
    private boolean holds(byte[] data, Wanted wanted) {
        byte[] rewritten = data.clone();
        codec.signal(wanted.index()).write(wanted.raw(), rewritten);
        return Arrays.equals(rewritten, data);
    }
}
