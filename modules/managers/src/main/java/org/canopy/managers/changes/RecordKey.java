package org.canopy.managers.changes;

import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Stands for one record, in whichever state. */
public record RecordKey(RecordType<? extends Dto> type, long id) {
    public static RecordKey of(Dto record) {
        return new RecordKey(RecordType.of(record.getClass()), record.id());
    }
}
