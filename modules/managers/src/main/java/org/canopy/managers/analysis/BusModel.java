package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.can.check.BusProfile;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalKey;
import org.canopy.can.timing.BitRates;
import org.canopy.can.timing.Timing;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.Protocol;
import org.canopy.dto.schema.LanguageChoice;

/** A snapshot as the plain logic wants it, and the way back from that to the records. */
final class BusModel {
    private final Snapshot snapshot;
    private final Network network;
    private final Map<CanId, MessageParts> parts;

    BusModel(Snapshot snapshot, LanguageChoice languages) {
        this.snapshot = snapshot;
        network = snapshot.network(languages);
        parts = snapshot.messages().stream()
                .collect(toMap(each -> each.message().identifier(), Function.identity()));
    }

    /** A bus without a type might be one, and matching by PGN is then more help than harm. */
    static boolean mayBeJ1939(Optional<BusTypeDto> type) {
        return type.map(known -> known.protocol() == Protocol.J1939).orElse(true);
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Network network() {
        return network;
    }

    Optional<BusTypeDto> type() {
        return Optional.ofNullable(snapshot.bus().busTypeId()).map(id -> snapshot.get(BusTypeDto.class, id));
    }

    boolean speaksJ1939() {
        return snapshot.bus().speaksJ1939(type());
    }

    /** The bus type goes before what an imported file states. */
    BusProfile profile() {
        Map<CanId, BigDecimal> deadlines = new HashMap<>();
        parts.forEach((id, each) ->
                Optional.ofNullable(each.message().deadlineMs()).ifPresent(deadline -> deadlines.put(id, deadline)));
        return type().map(type -> new BusProfile(
                        type.protocol() != Protocol.J1939,
                        type.identifierBits() > 11 || type.protocol() == Protocol.J1939,
                        type.hasFd(),
                        BitRates.of(type.bitRate(), type.dataBitRate()),
                        deadlines,
                        speaksJ1939()))
                .orElseGet(() -> new BusProfile(
                        true,
                        true,
                        true,
                        BitRates.statedBy(network.definitions()).orElse(null),
                        deadlines,
                        speaksJ1939()));
    }

    /** Empty if no bit rate is known. */
    Optional<Timing> timing() {
        BusProfile profile = profile();
        return Optional.ofNullable(profile.rates())
                .map(rates -> Timing.of(network, rates, profile.deadlinesMs(), profile.j1939()));
    }

    MessageParts parts(CanId id) {
        return requireNonNull(parts.get(id));
    }

    long signalId(CanId id, SignalKey key) {
        return parts(id).signals().stream()
                .filter(signal -> signal.name().equals(key.name()))
                .skip(key.occurrence())
                .findFirst()
                .orElseThrow()
                .id();
    }
}
