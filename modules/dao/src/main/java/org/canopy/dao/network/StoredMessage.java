package org.canopy.dao.network;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.check.Finding;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalKey;

/** A message with the ids of its rows. */
public record StoredMessage(long id, Message message, Map<SignalKey, Long> signalIds) {
    public List<Long> signalIdsOf(Finding finding) {
        return finding.signals().stream()
                .map(key -> requireNonNull(signalIds.get(key)))
                .toList();
    }

    public Optional<SignalKey> keyOf(long signalId) {
        return signalIds.entrySet().stream()
                .filter(signal -> signal.getValue() == signalId)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
