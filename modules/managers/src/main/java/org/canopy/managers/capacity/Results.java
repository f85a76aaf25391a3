package org.canopy.managers.capacity;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.canopy.dao.capacity.Errand;

/**
 * Keeps what was worked out from a bus, up to a total size. Each result is stored with the state of the database that
 * it holds for, so it holds on every server. Those that were not asked for longest go first.
 */
public final class Results<K, V> {
    private record Kept<V>(Object state, V result, long bytes) {}

    private final long mostBytes;
    private final ToLongFunction<V> sizeOf;
    private final Map<K, Kept<V>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    public Results(long mostBytes, ToLongFunction<V> sizeOf) {
        this.mostBytes = mostBytes;
        this.sizeOf = sizeOf;
    }

    /** For results of a few numbers or names each. */
    public static <K, V> Results<K, V> ofSmall() {
        return new Results<>(5_000, result -> 1);
    }

    /** The memory that the work takes is given back when it is done. */
    public V of(K key, Object state, Supplier<V> work) {
        return find(key, state).orElseGet(() -> keep(key, state, Errand.briefly(work)));
    }

    public synchronized Optional<V> find(K key, Object state) {
        return Optional.ofNullable(kept.get(key))
                .filter(known -> known.state().equals(state))
                .map(Kept::result);
    }

    public V keep(K key, Object state, V result) {
        add(key, new Kept<>(state, result, sizeOf.applyAsLong(result)));
        return result;
    }

    public synchronized void forget(K key) {
        Optional.ofNullable(kept.remove(key)).ifPresent(outdated -> bytes -= outdated.bytes());
    }

    private synchronized void add(K key, Kept<V> added) {
        forget(key);
        if (added.bytes() <= mostBytes) {
            kept.put(key, added);
            bytes += added.bytes();
        }
        for (Iterator<Kept<V>> oldest = kept.values().iterator(); bytes > mostBytes; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }
}
