package org.canopy.dao.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canopy.dao.database.Batches;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;

/**
 * A filter with the numbers of parameters in place of its ids. Queries of one shape share their SQL, which Hibernate
 * takes longer to work out than the database takes to run it.
 */
record Shape(Filter filter, List<Long> ids) {
    private static final int LONGEST_LIST = 128;

    /** Empty for a filter that asks for more than ids, flags and empty fields, since it seldom comes twice. */
    static Optional<Shape> of(RecordType<?> type, Filter filter) {
        List<Long> ids = new ArrayList<>();
        return shapeOf(type, filter, ids).map(shape -> new Shape(shape, ids));
    }

    static String parameter(long number) {
        return "id" + number;
    }

    private static Optional<Filter> shapeOf(RecordType<?> type, Filter filter, List<Long> ids) {
        if (filter instanceof Filter.Equal equal) {
            if (equal.value() instanceof Long id && holdsIds(type, equal.path())) {
                return Optional.of(Filter.equal(equal.path(), numberOf(id, ids)));
            }
            return Optional.of(filter).filter(any -> equal.value() == null || equal.value() instanceof Boolean);
        } else if (filter instanceof Filter.In in && in.ids().size() <= LONGEST_LIST && holdsIds(type, in.path())) {
            return Optional.of(Filter.in(
                    in.path(),
                    Batches.padded(List.copyOf(in.ids())).stream()
                            .map(id -> numberOf(id, ids))
                            .toList()));
        } else if (filter instanceof Filter.Not not) {
            return shapeOf(type, not.condition(), ids).map(Filter.Not::new);
        } else if (filter instanceof Filter.All all) {
            return shapesOf(type, all.conditions(), ids).map(Filter.All::new);
        }
        return filter instanceof Filter.Any any
                ? shapesOf(type, any.conditions(), ids).map(Filter.Any::new)
                : Optional.empty();
    }

    private static Optional<List<Filter>> shapesOf(RecordType<?> type, List<Filter> filters, List<Long> ids) {
        List<Filter> shapes = new ArrayList<>();
        filters.forEach(filter -> shapeOf(type, filter, ids).ifPresent(shapes::add));
        return Optional.of(shapes).filter(all -> all.size() == filters.size());
    }

    private static long numberOf(long id, List<Long> ids) {
        ids.add(id);
        return ids.size() - 1L;
    }

    private static boolean holdsIds(RecordType<?> type, String path) {
        return path.equals("id")
                || type.path(path)
                        .map(steps -> steps.get(steps.size() - 1).reference().isPresent())
                        .orElse(false);
    }
}
