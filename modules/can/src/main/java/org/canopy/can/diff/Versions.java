package org.canopy.can.diff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing as the base and each side have it. Null stands for a network that lacks it.
 *
 * @param id under which it is stored on our side, or else was in the base
 */
record Versions<T>(
        @Nullable T base, @Nullable T ours, @Nullable T theirs, long id) {
    Versions(@Nullable T base, @Nullable T ours, @Nullable T theirs) {
        this(base, ours, theirs, StoredNetwork.NEW);
    }

    /**
     * Lines up three lists. They follow our order if we have changed that, and else theirs.
     *
     * @param key pairs what both sides have added
     */
    static <T> List<Versions<T>> of(Pairing<T> ourWay, Pairing<T> theirWay, Aspect.Getter<T, Object> key) {
        Map<Integer, Versions<T>> atOurs = new TreeMap<>();
        Map<Integer, Versions<T>> atTheirs = new TreeMap<>();
        boolean oursInOldOrder = ourWay.from().size() == ourWay.to().size();
        for (int index = 0; index < ourWay.from().size(); index++) {
            file(index, ourWay, ourWay.partnerOf(index), atOurs, theirWay, theirWay.partnerOf(index), atTheirs);
            oursInOldOrder &= ourWay.partnerOf(index) == index;
        }
        List<Integer> ourNew = ourWay.added();
        List<Integer> theirNew = theirWay.added();
        Pairing<T> both = new Pairing<>(
                        ourNew.stream().map(ourWay.to()::get).toList(),
                        theirNew.stream().map(theirWay.to()::get).toList())
                .by(key);
        for (int index = 0; index < ourNew.size(); index++) {
            file(
                    -1,
                    ourWay,
                    ourNew.get(index),
                    atOurs,
                    theirWay,
                    both.partnerOf(index) < 0 ? -1 : theirNew.get(both.partnerOf(index)),
                    atTheirs);
        }
        both.added().forEach(index -> file(-1, ourWay, -1, atOurs, theirWay, theirNew.get(index), atTheirs));
        return oursInOldOrder
                ? interleaved(atTheirs.values(), atOurs.values())
                : interleaved(atOurs.values(), atTheirs.values());
    }

    @Nullable
    T on(Side side) {
        return side == Side.OURS ? ours : theirs;
    }

    /** The base's, else a side's. */
    T any() {
        return requireNonNull(base != null ? base : ours != null ? ours : theirs);
    }

    <V> Versions<V> map(Aspect.Getter<T, V> part) {
        return new Versions<>(
                base == null ? null : part.of(base),
                ours == null ? null : part.of(ours),
                theirs == null ? null : part.of(theirs),
                id);
    }

    /** Each version with the other's of the same network. */
    <U, V> Versions<V> zip(Versions<U> others, BiFunction<T, U, V> pair) {
        return new Versions<>(
                base == null ? null : pair.apply(base, requireNonNull(others.base)),
                ours == null ? null : pair.apply(ours, requireNonNull(others.ours)),
                theirs == null ? null : pair.apply(theirs, requireNonNull(others.theirs)),
                id);
    }

    static Versions<String> joined(List<Versions<String>> texts) {
        Function<Aspect.Getter<Versions<String>, String>, String> all = side ->
                texts.stream().flatMap(text -> Stream.ofNullable(side.of(text))).collect(joining("; "));
        return new Versions<>(all.apply(Versions::base), all.apply(Versions::ours), all.apply(Versions::theirs));
    }

    Stream<T> present() {
        return Stream.of(base, ours, theirs).filter(Objects::nonNull);
    }

    private static <T> void file(
            int basePlace,
            Pairing<T> ourWay,
            int ourPlace,
            Map<Integer, Versions<T>> atOurs,
            Pairing<T> theirWay,
            int theirPlace,
            Map<Integer, Versions<T>> atTheirs) {
        Versions<T> versions = new Versions<>(
                basePlace < 0 ? null : ourWay.from().get(basePlace),
                ourPlace < 0 ? null : ourWay.to().get(ourPlace),
                theirPlace < 0 ? null : theirWay.to().get(theirPlace),
                ourPlace >= 0 ? ourWay.newId(ourPlace) : basePlace >= 0 ? ourWay.oldId(basePlace) : StoredNetwork.NEW);
        if (ourPlace >= 0) {
            atOurs.put(ourPlace, versions);
        }
        if (theirPlace >= 0) {
            atTheirs.put(theirPlace, versions);
        }
    }

    /** What only the second list has comes after the entry that it follows there. */
    private static <V> List<V> interleaved(Collection<V> leading, Collection<V> other) {
        IdentityHashMap<V, List<V>> followers = new IdentityHashMap<>();
        leading.forEach(entry -> followers.put(entry, new ArrayList<>()));
        List<V> all = new ArrayList<>();
        List<V> run = all;
        for (V entry : other) {
            List<V> own = followers.get(entry);
            if (own == null) {
                run.add(entry);
            } else {
                run = own;
            }
        }
        for (V entry : leading) {
            all.add(entry);
            all.addAll(requireNonNull(followers.get(entry)));
        }
        return all;
    }
}
