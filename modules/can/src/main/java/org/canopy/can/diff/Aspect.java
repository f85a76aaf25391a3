package org.canopy.can.diff;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One property of a network or of a part of it, as it is compared and merged.
 *
 * @param entryKey for a list, tells its entries apart; their order means nothing
 * @param breaks whether a receiver that was built for the first value would fail on the second
 */
record Aspect<T>(
        String name,
        Meaning meaning,
        Getter<T, Object> getter,
        Setter<T, Object> setter,
        @Nullable Function<Object, Object> entryKey,
        Harm breaks) {

    interface Getter<T, V> {
        @Nullable
        V of(T owner);
    }

    interface Setter<T, V> {
        T with(T owner, V value);
    }

    interface Harm {
        boolean between(@Nullable Object before, @Nullable Object after);
    }

    @SuppressWarnings("unchecked") // The setter gets only what a getter of its aspect has given.
    static <T, V> Aspect<T> of(String name, Meaning meaning, Getter<T, V> getter, Setter<T, V> setter) {
        return new Aspect<>(
                name,
                meaning,
                getter::of,
                (owner, value) -> setter.with(owner, (V) value),
                null,
                (before, after) -> false);
    }

    @SuppressWarnings("unchecked") // As above.
    static <T, E> Aspect<T> ofList(
            String name,
            Meaning meaning,
            Getter<T, List<E>> getter,
            Setter<T, List<E>> setter,
            Function<E, Object> key) {
        Aspect<T> whole = of(name, meaning, getter, setter);
        return new Aspect<>(name, meaning, whole.getter, whole.setter, entry -> key.apply((E) entry), whole.breaks);
    }

    Aspect<T> breaking() {
        return breakingIf((before, after) -> true);
    }

    Aspect<T> breakingIf(Harm harm) {
        return new Aspect<>(name, meaning, getter, setter, entryKey, harm);
    }

    @Nullable
    Object in(T owner) {
        return getter.of(owner);
    }

    @SuppressWarnings("NullAway") // A null comes only from a getter whose setter takes one.
    T set(T owner, @Nullable Object value) {
        return Objects.equals(in(owner), value) ? owner : setter.with(owner, value);
    }

    boolean meansTheSameIn(T first, T second) {
        return meaning == Meaning.FORM
                || Objects.equals(in(first), in(second))
                || (in(first) instanceof List<?> one
                        && in(second) instanceof List<?> other
                        && Set.copyOf(one).equals(Set.copyOf(other)));
    }
}
