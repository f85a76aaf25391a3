package org.canopy.can.diff;

import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Two changes that cannot both be kept.
 *
 * @param id the same whenever the same three networks are merged
 * @param topic what they are about
 * @param choice null while it is open
 */
public record Conflict(
        String id,
        Phrase topic,
        Phrase base,
        Phrase ours,
        Phrase theirs,
        @Nullable Side choice) implements Serializable {

    public Phrase describe() {
        return Phrase.of("merge.conflict", topic, base, ours, theirs);
    }
}
