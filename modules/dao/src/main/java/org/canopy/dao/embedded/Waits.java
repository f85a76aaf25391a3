package org.canopy.dao.embedded;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which transaction waits for which. H2 tells that only in the text of its lock timeout. */
final class Waits {
    /** Bound to the end, because the text before it quotes the row. */
    private static final Pattern BLOCKED =
            Pattern.compile("locked by tx (\\d+) and can not be updated by tx (\\d+) within [^\\n<]*$");

    private final Map<String, String> holderByWaiter = new HashMap<>();

    /** Notes the wait, unless it would close a circle. One for a unique key names no holder, and ends by its timeout. */
    boolean add(SQLException lockTimeout) {
        Throwable root = lockTimeout;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        Matcher blocked = BLOCKED.matcher(String.valueOf(root.getMessage()));
        return !blocked.find() || add(blocked.group(2), blocked.group(1));
    }

    void clear() {
        holderByWaiter.clear();
    }

    private boolean add(String waiter, String holder) {
        for (String ahead = holder; ahead != null; ahead = holderByWaiter.get(ahead)) {
            if (ahead.equals(waiter)) {
                return false;
            }
        }
        holderByWaiter.put(waiter, holder);
        return true;
    }
}
