package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** The server has no room for this work just now. The same request may succeed in a moment. */
public final class BusyException extends RefusalException {
    public static final int RETRY_SECONDS = 5;

    public BusyException(Phrase summary) {
        super(summary, List.of());
    }
}
