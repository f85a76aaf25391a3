package org.canopy.dto.query;

import java.util.List;
import java.util.Optional;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Where references lead: to the database as it is now, or to a snapshot. It checks no rights. */
public interface Records {

    /** For lists that follow no reference. */
    Records NONE = new Records() {
        @Override
        public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
            throw new IllegalArgumentException("This list cannot reach " + type);
        }

        @Override
        public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
            throw new IllegalArgumentException("This list cannot reach " + type);
        }
    };

    /** In the order of ids. */
    <D extends Dto> List<D> all(RecordType<D> type, Filter filter);

    <D extends Dto> Optional<D> find(RecordType<D> type, long id);

    default <D extends Dto> List<D> all(Class<D> table, Filter filter) {
        return all(RecordType.of(table), filter);
    }

    default <D extends Dto> D get(Class<D> table, long id) {
        return find(RecordType.of(table), id).orElseThrow();
    }
}
