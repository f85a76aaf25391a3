package org.canopy.managers.writing;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dao.database.Batches;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;

/** The database as a change set or a vehicle reads it: in batches. */
public record StoredRecords(Controllers controllers) implements Records {
    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return batches(filter)
                .flatMap(batch -> controllers.all(type, batch).stream())
                .toList();
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        return ChangeSet.isTemporary(id) ? Optional.empty() : controllers.find(type, id);
    }

    @Override
    public Set<Long> ids(RecordType<? extends Dto> type, Filter filter) {
        return batches(filter)
                .flatMap(batch -> controllers.ids(type, batch).stream())
                .collect(toSet());
    }

    @Override
    public long count(RecordType<? extends Dto> type, Filter filter) {
        return batches(filter)
                .mapToLong(batch -> controllers.count(type, batch))
                .sum();
    }

    @Override
    public <D extends Dto> List<Values> keys(RecordType<D> type, Filter filter) {
        return batches(filter)
                .flatMap(batch -> controllers.keys(type, batch).stream())
                .toList();
    }

    /** Nothing that is stored has a temporary id, or refers to one. */
    private static Stream<Filter> batches(Filter filter) {
        return filter instanceof Filter.In in
                ? Batches.of(in.ids().stream()
                                .filter(id -> !ChangeSet.isTemporary(id))
                                .sorted()
                                .toList())
                        .stream()
                        .map(ids -> Filter.in(in.path(), ids))
                : Stream.of(filter);
    }
}
