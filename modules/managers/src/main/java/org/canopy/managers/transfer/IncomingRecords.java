package org.canopy.managers.transfer;

import java.util.List;
import org.canopy.can.network.Definitions;
import org.canopy.dto.schema.RecordType;

/**
 * All that one copy or settings import brings to a bus.
 *
 * @param partial whether it shows only some of what belongs to its records, so that overwriting one adds to it
 * @param definitions those that the records' attributes refer to
 */
record IncomingRecords(List<IncomingRecord> all, boolean partial, Definitions definitions) {
    List<IncomingRecord> of(RecordType<?> type) {
        return all.stream().filter(record -> record.type().equals(type)).toList();
    }
}
