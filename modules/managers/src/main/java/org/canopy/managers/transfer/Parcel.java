package org.canopy.managers.transfer;

import java.util.List;
import org.canopy.can.network.Definitions;
import org.canopy.dto.schema.RecordType;

/**
 * All that one copy or import brings to a bus.
 *
 * @param partial whether it shows only some of what belongs to its records, so that overwriting one adds to it
 * @param definitions those that the pieces' attributes refer to
 */
record Parcel(List<Piece> pieces, boolean partial, Definitions definitions) {
    List<Piece> of(RecordType<?> type) {
        return pieces.stream().filter(piece -> piece.type().equals(type)).toList();
    }
}
