package org.canopy.dto.network;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.network.Message;
import org.canopy.dto.schema.LanguageChoice;

/** A message with its signals, in the order of their file. */
public record MessageParts(MessageDto message, List<SignalDto> signals) implements Serializable {
    /** For layout and decoding, which need neither texts nor the names of nodes. */
    public Message toMessage() {
        return new NetworkView(new LanguageChoice("en", "en"), Long::toString).message(message, signals);
    }
}
