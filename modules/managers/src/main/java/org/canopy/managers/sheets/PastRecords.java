package org.canopy.managers.sheets;

import java.util.List;
import java.util.Optional;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.Lookup;

/** The records as they were after a revision. They can be looked up by id or reference only. */
record PastRecords(Controllers controllers, long revision) implements Records {
    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        Lookup lookup = Lookup.in(type, filter).orElseThrow();
        return controllers.of(type).past().at(revision, lookup.field().name(), lookup.ids());
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        return controllers.of(type).past().at(revision, id);
    }
}
