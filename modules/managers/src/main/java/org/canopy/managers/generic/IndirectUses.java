package org.canopy.managers.generic;

import java.util.List;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Usage;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Finds uses of a record that no reference to it shows. A bean of this type is found by itself. */
public interface IndirectUses {
    /** For the records of this table that meet the filter and that the user may read. */
    List<Usage> of(WorkContext context, RecordType<? extends Dto> type, Filter records);
}
