package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;

import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RecordKey;

/**
 * A record on its way to a bus.
 *
 * @param id tells it from the others of its table; their references to the bus's tables hold such ids
 * @param values the fields that are known of it
 */
record IncomingRecord(RecordType<? extends Dto> type, long id, String label, Values values) {
    RecordKey key() {
        return new RecordKey(type, id);
    }

    /** Its own key, unless it is a part of another record. */
    RecordKey itemKey() {
        return type.owner()
                .map(owner -> new RecordKey(owner.target(), (Long) requireNonNull(values.get(owner.name()))))
                .orElseGet(this::key);
    }
}
