package org.canopy.dao.capacity;

import java.util.concurrent.atomic.LongAdder;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/** Sees each SQL statement before it runs. That is where abandoned work stops, since no thread may be interrupted. */
public final class Statements {
    private static final LongAdder PREPARED = new LongAdder();

    private Statements() {}

    /** Since the server started. A batch counts once. */
    public static long count() {
        return PREPARED.sum();
    }

    /** Hibernate creates this, outside CDI. */
    public static class Inspector implements StatementInspector {
        private static final long serialVersionUID = 1L;

        @Override
        public String inspect(String sql) {
            Errand.stopIfAbandoned();
            PREPARED.increment();
            return sql;
        }
    }
}
