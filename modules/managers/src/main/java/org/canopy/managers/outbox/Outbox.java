package org.canopy.managers.outbox;

import java.time.Duration;

/**
 * Rows that wait to be sent. They were written in the transaction of their cause. A server claims a row by putting off its
 * next attempt, under the row's lock, and sends it with no transaction open. So no other server sends it meanwhile, and one does
 * later if this one dies. A bean of this type is found by itself.
 */
public interface Outbox {

    /** Longer than any attempt can take. */
    Duration CLAIM = Duration.ofMinutes(3);

    /** Whether the operator has set it up. A wrong setting throws, and so stops the start. */
    boolean isInUse();

    /** Sends some of what is due, and says whether there may be more. */
    boolean sendSome();

    /** Drops what nobody will look at any more. */
    void tidy();
}
