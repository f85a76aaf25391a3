package org.canopy.web.frame;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.NotFoundException;
import org.canopy.managers.capacity.Results;
import org.jspecify.annotations.Nullable;

/**
 * Holds a page's result that may have many lines, such as a comparison. Sessions last, and have many pages. So all long
 * results share one store, which drops the oldest when it is full. Their pages then expire.
 */
public final class Bulky<T> implements Serializable {
    private static final int FEW_LINES = 100;
    private static final long BYTES_OF_A_LINE = 500;
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private record Stored(Object result, int lines) {}

    /** A page may have three, and must be able to show itself. */
    private static final Results<UUID, Stored> STORE =
            new Results<>(MOST_BYTES, stored -> Math.min(stored.lines() * BYTES_OF_A_LINE, MOST_BYTES / 4));

    private @Nullable T small;
    private @Nullable UUID key;

    public static <T> Bulky<T> of(T result, int lines) {
        Bulky<T> holder = new Bulky<>();
        holder.set(result, lines);
        return holder;
    }

    public static Bulky<String> ofText(String text) {
        return of(text, (int) ((long) Character.BYTES * text.length() / BYTES_OF_A_LINE));
    }

    public void set(T result, int lines) {
        clear();
        if (lines <= FEW_LINES) {
            small = result;
        } else {
            key = UUID.randomUUID();
            STORE.keep(key, key, new Stored(requireNonNull(result), lines));
        }
    }

    public void clear() {
        Optional.ofNullable(key).ifPresent(STORE::forget);
        small = null;
        key = null;
    }

    /** Null if nothing has been set. */
    @SuppressWarnings("unchecked") // Only this holder knows the key.
    public @Nullable T get() {
        return key == null
                ? small
                : (T) STORE.find(key, key)
                        .orElseThrow(() -> new NotFoundException(Phrase.of("frame.pageExpired")))
                        .result();
    }

    public T require() {
        return requireNonNull(get());
    }
}
