package org.canopy.dto.transfer;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;

/**
 * A record that a copy takes, with its parts: a message's signals, a module's pins and error codes.
 *
 * @param id at the source
 * @param targetLabel of the target's record with the same key; empty if there is none
 * @param chosen false if it only comes along
 * @param key what it is renamed to; else empty
 */
public record CopyItem(
        String table,
        long id,
        String label,
        String targetLabel,
        boolean chosen,
        Standing standing,
        Resolution resolution,
        String key,
        List<Contrast> differences)
        implements Serializable {
    /**
     * What the two sides have in a field, or which of them has a part.
     *
     * @param part empty for a field of the record itself
     */
    public record Contrast(String part, Phrase field, String source, String target) implements Serializable {}

    /** What the target has under the same key. */
    public enum Standing {
        DIFFERENT,
        /** Not compared, because the record is renamed or left out. */
        PRESENT,
        IDENTICAL,
        NEW
    }

    /** Whether the target's record goes by another name, as a message with the same id can. */
    public boolean meetsStranger() {
        return !label.startsWith(targetLabel);
    }

    public List<Resolution> options() {
        return standing == Standing.NEW
                ? List.of(Resolution.COPY, Resolution.RENAME, Resolution.LEAVE_OUT)
                : List.of(Resolution.SKIP, Resolution.RENAME, Resolution.OVERWRITE, Resolution.LEAVE_OUT);
    }
}
