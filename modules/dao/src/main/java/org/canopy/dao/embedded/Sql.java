package org.canopy.dao.embedded;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells queries from writes. In doubt a statement writes, which costs it no more than a turn. */
final class Sql {
    private static final Pattern QUERY = Pattern.compile("[\\s(]*(select|with)\\b");

    private Sql() {}

    /** A query writes if it locks rows, draws from a sequence, or selects from a change as in "final table (insert". */
    static boolean onlyReads(String sql) {
        String text = sql.toLowerCase(Locale.ROOT);
        return QUERY.matcher(text).lookingAt()
                && Stream.of("for update", "next value", "nextval", " table (").noneMatch(text::contains);
    }
}
