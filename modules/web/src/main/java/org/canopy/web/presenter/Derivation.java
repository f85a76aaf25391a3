package org.canopy.web.presenter;

import java.util.List;
import java.util.Map;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Works out values that lists and pages show in place of a record's own, or beside them. A bean of this type is found by itself. */
public interface Derivation {
    /** Declares the values that the records do not have themselves. */
    RecordType<?> type();

    /** By the ids of the records. A value may be a ready {@link org.canopy.web.cell.Cell}. */
    Map<Long, Values> of(List<? extends Dto> records);

    static <D> List<D> only(Class<D> table, List<? extends Dto> records) {
        return records.stream().filter(table::isInstance).map(table::cast).toList();
    }
}
