package org.canopy.can.log;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.frame.IdMatcher;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Network;

/** The codecs of a network's messages, by the ids that frames really have. */
public final class NetworkCodec {
    /** A log of noise has as many ids as frames. */
    static final int MOST_IDS = 10_000;

    private final Map<CanId, MessageCodec> codecs = new LinkedHashMap<>();
    private final Map<CanId, Optional<MessageCodec>> found = new HashMap<>();
    private final IdMatcher matcher;

    public NetworkCodec(Network network, boolean byPgn) {
        this(network, byPgn, false);
    }

    /** Frames may be matched by their PGN on a bus that only might speak J1939. */
    public NetworkCodec(Network network, boolean byPgn, boolean j1939) {
        network.messages().stream()
                .filter(message -> !message.holdsUnplacedSignals())
                .forEach(message -> codecs.put(message.id(), new MessageCodec(message, j1939)));
        matcher = new IdMatcher(List.copyOf(codecs.keySet()), byPgn);
    }

    public Optional<MessageCodec> of(CanId frame) {
        if (found.size() > MOST_IDS) {
            found.clear();
        }
        return found.computeIfAbsent(frame, id -> matcher.match(id).map(codecs::get));
    }
}
