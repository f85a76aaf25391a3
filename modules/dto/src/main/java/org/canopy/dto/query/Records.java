package org.canopy.dto.query;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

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

    default Set<Long> ids(RecordType<? extends Dto> type, Filter filter) {
        return all(type, filter).stream().map(Dto::id).collect(toSet());
    }

    default long count(RecordType<? extends Dto> type, Filter filter) {
        return ids(type, filter).size();
    }

    /** Of each match the id, the label and the fields of the unique keys. */
    default <D extends Dto> List<Values> keys(RecordType<D> type, Filter filter) {
        return all(type, filter).stream().map(type::keysOf).toList();
    }

    /** By their ids, the records that these references of some others lead to. */
    default <D extends Dto> Map<Long, D> referredTo(
            Class<D> table, List<? extends Dto> referring, String... references) {
        List<Long> ids = referring.stream()
                .flatMap(record -> Stream.of(references)
                        .flatMap(name -> RecordType.of(record.getClass()).field(name).idsIn(record).stream()))
                .toList();
        return all(table, Filter.in("id", ids)).stream().collect(toMap(Dto::id, Function.identity()));
    }

    default <D extends Dto> List<D> all(Class<D> table, Filter filter) {
        return all(RecordType.of(table), filter);
    }

    default <D extends Dto> D get(Class<D> table, long id) {
        return find(RecordType.of(table), id).orElseThrow();
    }
}
