package org.canopy.can.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.Message;

/** Turns a message's bytes into the values of its signals, and back. */
public final class MessageCodec {
    private final Message message;
    private final List<SignalCodec> signals;
    private final Presence presence;

    public MessageCodec(Message message) {
        this.message = message;
        signals = message.signals().stream().map(SignalCodec::new).toList();
        presence = new Presence(message);
    }

    public Message message() {
        return message;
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

    /** Writes raw values, by the indexes of their signals, over the data. Those of absent signals are left out. */
    public byte[] encode(Map<Integer, Number> raws, byte[] over) {
        byte[] data = Arrays.copyOf(over, message.length());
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
}
