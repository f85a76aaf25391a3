package org.canopy.dao.database;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a database that is out of reach from a fault of Canopy. */
public final class Outages {
    /** A broken connection, a server that is shutting down or starting up, and one that has killed the connection. */
    private static final Pattern STATES = Pattern.compile("08...|57P0[123]|70100");

    /** The pool's codes for having no connection. It gives no SQL state. */
    private static final Pattern POOL = Pattern.compile("IJ000453|IJ031084");

    private Outages() {}

    public static boolean isBehind(Throwable failure) {
        return isBehind(failure, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** A failed commit carries its cause as a suppressed exception. */
    private static boolean isBehind(Throwable failure, Set<Throwable> seen) {
        return seen.add(failure)
                && (isOne(failure)
                        || Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
                                .anyMatch(cause -> isBehind(cause, seen)));
    }

    private static boolean isOne(Throwable failure) {
        return failure instanceof SQLException sql
                && (sql instanceof SQLNonTransientConnectionException
                        || sql instanceof SQLTransientConnectionException
                        || STATES.matcher(String.valueOf(sql.getSQLState())).matches()
                        || POOL.matcher(String.valueOf(sql.getMessage())).find());
    }
}
