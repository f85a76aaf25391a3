package org.canopy.can.diff;

import java.util.List;
import java.util.Map;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Merge} for a bus and its own past. Only what is the same in their file has to be guessed.
 *
 * @param stored with the ids that its parts have on our side, or had in the base
 */
public record StoredMerge(StoredNetwork stored, List<Conflict> conflicts) {
    /** Says what our side has done to a stored part that its network does not show, such as translating it. */
    public interface OtherChanges {
        /** Null for nothing. */
        @Nullable
        Phrase of(Element.Kind kind, long id);
    }

    public static StoredMerge of(
            StoredNetwork base,
            StoredNetwork ours,
            Network theirs,
            OtherChanges otherChanges,
            Map<String, Side> choices) {
        Arbiter arbiter = new Arbiter(choices, otherChanges);
        StoredNetwork merged;
        do {
            merged = new NetworkMerge(arbiter, base, ours).with(theirs);
        } while (arbiter.wantsAnotherRound());
        return new StoredMerge(merged, arbiter.conflicts());
    }

    public Merge withoutIds() {
        return new Merge(stored.network(), conflicts);
    }
}
