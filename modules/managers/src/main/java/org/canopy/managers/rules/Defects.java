package org.canopy.managers.rules;

import java.util.List;
import java.util.Map;
import org.canopy.dto.query.Records;

/** Finds one kind of defect around the changes of a set. Real buses have defects, so only new ones can be refused. */
interface Defects {
    /** Each by what makes it the same defect in another state. That goes by ids, so it outlasts a rename. */
    Map<List<Object>, Violation> in(Records state);
}
