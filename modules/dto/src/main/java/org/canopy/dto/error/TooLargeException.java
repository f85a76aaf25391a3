package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;

/** An upload is past the limit, or some work is more than the server can hold. */
public final class TooLargeException extends RefusalException {
    public TooLargeException() {
        this(Phrase.of("refusal.tooLarge", Limits.FILE_BYTES / (1024 * 1024)));
    }

    public TooLargeException(Phrase summary) {
        super(summary, List.of());
    }
}
