package org.canopy.can.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;

/** Turns a message's bytes into the values of its signals, and back. */
public final class MessageCodec {
    private final Message message;
    private final List<SignalCodec> signals;
    private final Presence presence;
    private final boolean j1939;

    public MessageCodec(Message message) {
        this(message, false);
    }

    /** A standard frame is none of J1939's, on whichever bus. */
    public MessageCodec(Message message, boolean j1939) {
        this.message = message;
        this.j1939 = j1939 && message.id().extended();
        signals = message.signals().stream()
                .map(signal -> new SignalCodec(signal, this.j1939))
                .toList();
        presence = new Presence(message);
    }

    public Message message() {
        return message;
    }

    public boolean isJ1939() {
        return j1939;
    }

    public SignalCodec signal(int index) {
        return signals.get(index);
    }

    /** The signals that the multiplexors select and that fit in the data, in the message's order. */
    public List<Sample> decode(byte[] data) {
        List<Sample> samples = new ArrayList<>();
        presence.walk(index -> {
            SignalCodec codec = signals.get(index);
            if (!codec.signal().bits().fitsIn(data.length)) {
                return null;
            }
            Number raw = codec.read(data);
            samples.add(new Sample(index, codec, raw));
            return raw;
        });
        samples.sort(Comparator.comparingInt(Sample::index));
        return samples;
    }

    /** Writes raw values, by the indexes of their signals, over the data. Those of absent signals are left out. Where the data end, J1939 goes on with ones and any other bus with zeros. */
    public byte[] encode(Map<Integer, Number> raws, byte[] over) {
        byte[] data = Arrays.copyOf(over, message.length());
        Arrays.fill(data, Math.min(over.length, data.length), data.length, (byte) (j1939 ? 0xFF : 0));
        presence.walk(index -> {
            SignalCodec codec = signals.get(index);
            if (!codec.signal().bits().fitsIn(data.length)) {
                return null;
            }
            Number raw = raws.get(index);
            if (raw != null) {
                codec.write(raw, data);
            }
            return codec.read(data);
        });
        return data;
    }

    /** By the indexes of the signals that have one, which their bits can hold. A multiplexor or counter without one starts at 0. */
    public Map<Integer, Number> startValues(Definitions definitions) {
        Map<Integer, Number> raws = new HashMap<>();
        for (int index = 0; index < signals.size(); index++) {
            Signal signal = signals.get(index).signal();
            Optional<Number> raw = StartValue.rawOf(signal, definitions).flatMap(signals.get(index)::toRaw);
            if (raw.isPresent()
                    || signal.multiplexor()
                    || Protection.in(signal.attributes()).isPresent()) {
                raws.put(index, raw.orElse(0L));
            }
        }
        return raws;
    }
}
