package org.canopy.web.record;

import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.schema.Dto;

/** Gives the records of one table tabs that do not follow from a reference to them. A bean of this type is found by itself. */
public interface MoreTabs {
    /** Empty for a record of another table. */
    List<Details.Tab> of(Dto record, Place place);
}
