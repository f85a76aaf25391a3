package org.canopy.managers.transfer;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.changes.RecordKey;

/**
 * What the user has said about the records that come to a bus.
 *
 * @param onConflict for a record that the target has and that no decision is about
 * @param chosen tells the records that the user asked for from those that come along
 */
record Decisions(
        Map<List<Object>, Decision> made, Resolution onConflict, Predicate<RecordKey> chosen, boolean ownSlots) {
    /** For a file. */
    static final Decisions OVERWRITE_ALL = new Decisions(Map.of(), Resolution.OVERWRITE, record -> true, false);

    static Decisions of(CopyRequest request) {
        Set<Long> ids = Set.copyOf(request.ids());
        return new Decisions(
                request.decisions().stream()
                        .collect(toMap(
                                decision -> List.of(decision.table(), decision.id()),
                                Function.identity(),
                                (first, last) -> last)),
                Resolution.SKIP,
                record -> isWholeBus(request)
                        || (record.type().name().equals(request.table()) && ids.contains(record.id())),
                request.ownSlots());
    }

    static boolean isWholeBus(CopyRequest request) {
        return request.table().equals(RecordType.of(BusDto.class).name());
    }

    Optional<Decision> on(RecordKey record) {
        return Optional.ofNullable(made.get(List.<Object>of(record.type().name(), record.id())));
    }

    boolean leavesOut(RecordKey record) {
        return on(record)
                .filter(decision -> decision.resolution() == Resolution.LEAVE_OUT)
                .isPresent();
    }

    /**
     * A decision that the target has made pointless gives way to the usual one.
     *
     * @param vacant whether the target's record only keeps a place, and so is filled unless the user says to skip it
     */
    Resolution resolve(RecordKey record, boolean conflict, boolean vacant) {
        Resolution wanted = on(record).map(Decision::resolution).orElse(Resolution.COPY);
        return switch (wanted) {
            case COPY -> !conflict ? wanted : vacant ? Resolution.OVERWRITE : onConflict;
            case SKIP, OVERWRITE -> conflict ? wanted : Resolution.COPY;
            case RENAME, LEAVE_OUT -> wanted;
        };
    }
}
