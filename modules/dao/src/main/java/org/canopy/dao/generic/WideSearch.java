package org.canopy.dao.generic;

import java.util.List;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Searches;
import org.canopy.dto.schema.RecordType;

/**
 * Chooses how to search a table that no bus narrows. The indexes find a rare text quickly. For a text that most rows
 * have, it is quicker to test each row.
 */
final class WideSearch {
    private static final int MANY = 50_000;

    private WideSearch() {}

    /** The same filter, as the database answers it best. */
    static Filter planned(Rows<?> rows, RecordType<?> type, Filter filter) {
        if (!rows.searchesWidely(filter)) {
            return filter;
        }
        return new Filter.All(Conditions.parts(filter)
                .map(part -> part instanceof Filter.Search search ? planned(rows, type, search) : part)
                .toList());
    }

    private static Filter planned(Rows<?> rows, RecordType<?> type, Filter.Search search) {
        List<Filter> alternatives = Searches.inList(type, search.text());
        List<Long> found = rows.anyIds(alternatives, MANY);
        return found.size() == MANY
                ? new Filter.Any(alternatives)
                : found.size() <= Query.MAX_LIMIT ? Filter.in("id", found) : search;
    }
}
