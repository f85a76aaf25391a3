package org.canopy.dto.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What two people have made of the same entries, in one. Where both have changed an entry, the user's own stands.
 *
 * @param theirChanges what the other person did
 */
public record Merge<K, V>(Map<K, V> result, List<Change<K, V>> theirChanges) {

    /** Null stands for an entry that is not there. */
    public record Change<K, V>(
            K key,
            @Nullable V before,
            @Nullable V theirs,
            @Nullable V mine) {
        public boolean clashes() {
            return !Objects.equals(mine, before) && !Objects.equals(mine, theirs);
        }
    }

    public static <K, V> Merge<K, V> of(Map<K, V> before, Map<K, V> mine, Map<K, V> theirs) {
        Map<K, V> result = new LinkedHashMap<>();
        List<Change<K, V>> theirChanges = new ArrayList<>();
        Set<K> keys = reorders(before, mine) ? interleaved(mine, theirs) : interleaved(theirs, mine);
        keys.addAll(before.keySet());
        for (K key : keys) {
            Change<K, V> entry = new Change<>(key, before.get(key), theirs.get(key), mine.get(key));
            V kept = Objects.equals(entry.mine, entry.before) ? entry.theirs : entry.mine;
            if (kept != null) {
                result.put(key, kept);
            }
            if (!Objects.equals(entry.theirs, entry.before)) {
                theirChanges.add(entry);
            }
        }
        return new Merge<>(result, theirChanges);
    }

    private static <K> boolean reorders(Map<K, ?> before, Map<K, ?> after) {
        return !before.keySet().stream()
                .filter(after::containsKey)
                .toList()
                .equals(after.keySet().stream().filter(before::containsKey).toList());
    }

    /** The keys in the leading order. One that only the other has comes before the key that follows it there. */
    private static <K> Set<K> interleaved(Map<K, ?> leading, Map<K, ?> other) {
        Map<K, List<K>> forerunners = new HashMap<>();
        List<K> run = new ArrayList<>();
        for (K key : other.keySet()) {
            if (leading.containsKey(key)) {
                forerunners.put(key, run);
                run = new ArrayList<>();
            } else {
                run.add(key);
            }
        }
        Set<K> keys = new LinkedHashSet<>();
        for (K key : leading.keySet()) {
            keys.addAll(forerunners.getOrDefault(key, List.of()));
            keys.add(key);
        }
        keys.addAll(run);
        return keys;
    }
}
