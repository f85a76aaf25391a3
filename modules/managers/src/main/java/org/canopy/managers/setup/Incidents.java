package org.canopy.managers.setup;

import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.canopy.dao.database.Outages;

/** Keeps an unexpected failure from the user, and gives them a reference to it in the server's log. */
public final class Incidents {
    private static final Logger LOG = Logger.getLogger(Incidents.class.getName());

    private Incidents() {}

    /** Whether the database is out of reach, which is no incident: it needs no reference and no stack trace. */
    public static boolean isOutage(Throwable failure) {
        boolean outage = Outages.isBehind(failure);
        if (outage) {
            LOG.warning(() -> "The database does not answer: " + failure);
        }
        return outage;
    }

    /** Short enough to read out on the phone. */
    public static String report(Throwable failure) {
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.log(Level.SEVERE, failure, () -> "Incident " + reference);
        return reference;
    }
}
