package org.canopy.dto.query;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;

/** Asks for one page of a table. Records that the sorts leave tied follow their ids. */
public record Query(Filter filter, List<Sort> sorts, int offset, int limit) implements Serializable {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1_000;

    public Query {
        sorts = List.copyOf(sorts);
        if (limit < 0 || limit > MAX_LIMIT) {
            throw new InvalidException(Problem.inField("limit", Phrase.of("invalid.range", 0, MAX_LIMIT)));
        }
        if (offset < 0) {
            throw new InvalidException(Problem.inField("offset", Phrase.of("invalid.min", 0)));
        }
    }

    /** The longest first page of what meets the filter. */
    public static Query of(Filter filter, Sort... sorts) {
        return new Query(filter, List.of(sorts), 0, MAX_LIMIT);
    }

    public Query where(Filter condition) {
        return new Query(filter.and(condition), sorts, offset, limit);
    }

    /** With these sorts if it has none. */
    public Query sortedAtLeastBy(List<Sort> usual) {
        return sorts.isEmpty() ? new Query(filter, usual, offset, limit) : this;
    }

    public Query page(int offset, int limit) {
        return new Query(filter, sorts, offset, limit);
    }
}
