package org.canopy.managers.transfer;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Says what a transfer does at the target that its list of items does not show. */
record Surprises<D extends Dto>(RecordType<D> type, Outcome outcome) {

    /** A message is matched by its id, so it may meet one of another name. */
    void overwrites(Piece piece, D present, Values values, boolean partial) {
        Values stored = type.valuesOf(present);
        if (stored.get("reservedBy") instanceof String holder) {
            outcome.lose(Phrase.of("copy.endsReservation", type.labelOf(present), holder));
        }
        if (type.owner().isPresent()
                || type.labelOf(present)
                        .equals(String.valueOf(values.get(type.labelField().name())))) {
            return;
        }
        // A file adds its node to the senders, which would make one message out of those of two nodes.
        if (partial
                && stored.get("senderIds") instanceof List<?> own
                && values.get("senderIds") instanceof List<?> added
                && !own.isEmpty()
                && !added.isEmpty()
                && Collections.disjoint(own, added)) {
            outcome.obstruct(Phrase.of("copy.otherSender", piece.label(), type.labelOf(present)));
        } else {
            outcome.lose(Phrase.of("copy.replaces", type.singular(), piece.label(), type.labelOf(present)));
        }
    }

    void deletes(D part, Piece owner) {
        outcome.lose(Phrase.of(
                "copy.deletes",
                type.singular(),
                type.labelOf(part),
                owner.type().singular(),
                owner.label()));
    }

    /** Only where the label is no key, as a message's name is not. */
    void addsBeside(Piece piece, Set<String> presentLabels) {
        if (type.owner().isEmpty() && !type.isKey(type.labelField()) && presentLabels.contains(piece.label())) {
            outcome.lose(Phrase.of("copy.namesake", type.singular(), piece.label()));
        }
    }

    void keepsDifferent(Piece piece) {
        if (type.javaType() == SignalTypeDto.class) {
            outcome.lose(Phrase.of("copy.otherType", piece.label()));
        }
    }
}
