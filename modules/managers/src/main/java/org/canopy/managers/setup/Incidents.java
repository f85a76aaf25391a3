package org.canopy.managers.setup;

import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps an unexpected failure from the user, and gives them a reference to it in the server's log. */
public final class Incidents {
    private static final Logger LOG = Logger.getLogger(Incidents.class.getName());

    private Incidents() {}

    /** Short enough to read out on the phone. */
    public static String report(Throwable failure) {
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.log(Level.SEVERE, failure, () -> "Incident " + reference);
        return reference;
    }
}
