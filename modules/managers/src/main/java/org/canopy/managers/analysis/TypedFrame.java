package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.frame.Sample;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalKey;
import org.canopy.dto.analysis.FrameValues.SignalValue;
import org.canopy.managers.generic.Faults;

/** Encodes the values that someone has typed, and refuses all that would not come out of the frame again. */
record TypedFrame(MessageCodec codec) {
    byte[] encode(List<SignalValue> values, byte[] over) {
        Message message = codec.message();
        List<SignalKey> keys = message.signalKeys();
        Faults faults = new Faults();
        Map<Integer, Number> raws = new TreeMap<>();
        for (SignalValue value : values) {
            int index = keys.indexOf(new SignalKey(value.name(), requireNonNullElse(value.occurrence(), 0)));
            if (index < 0) {
                faults.add("signals", "encode.unknownSignal", message.name(), value.name());
            } else if (value.value() != null) {
                BigDecimal physical = value.value();
                codec.signal(index)
                        .rawFor(physical)
                        .ifPresentOrElse(
                                raw -> raws.put(index, raw),
                                () -> faults.add("signals", "encode.tooLarge", value.name(), physical));
            } else {
                String label = requireNonNullElse(value.label(), "").strip();
                codec.signal(index)
                        .rawForLabel(label)
                        .ifPresentOrElse(
                                raw -> raws.put(index, raw),
                                () -> faults.add("signals", "encode.unknownLabel", value.name(), label));
            }
        }
        byte[] data = codec.encode(raws, over);
        Set<Integer> present = codec.decode(data).stream().map(Sample::index).collect(toSet());
        raws.keySet().stream()
                .filter(index -> !present.contains(index))
                .forEach(index ->
                        faults.add("signals", "encode.absent", keys.get(index).name()));
        faults.requireNone();
        return data;
    }
}
