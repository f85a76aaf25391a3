package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;

/** An upload is past the limit. */
public final class TooLargeException extends RefusalException {
    public TooLargeException() {
        super(Phrase.of("refusal.tooLarge", Limits.FILE_BYTES / (1024 * 1024)), List.of());
    }
}
