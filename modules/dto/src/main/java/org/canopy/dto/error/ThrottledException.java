package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** There were too many wrong passwords for this login. */
public final class ThrottledException extends RefusalException {
    public ThrottledException(long secondsToWait) {
        super(Phrase.of("refusal.throttled", secondsToWait), List.of());
    }
}
