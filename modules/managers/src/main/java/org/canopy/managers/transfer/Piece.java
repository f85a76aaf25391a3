package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;

import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/**
 * A record on its way to a bus.
 *
 * @param id tells it from the other pieces of its table; their references to the bus's tables hold such ids
 * @param values the fields that are known of it
 */
record Piece(RecordType<? extends Dto> type, long id, String label, Values values) {
    record Key(String table, long id) {}

    Key key() {
        return new Key(type.name(), id);
    }

    /** Its own key, unless it is a part of another piece. */
    Key itemKey() {
        return type.owner()
                .map(owner -> new Key(owner.target().name(), (Long) requireNonNull(values.get(owner.name()))))
                .orElseGet(this::key);
    }
}
