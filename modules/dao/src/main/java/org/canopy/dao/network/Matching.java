package org.canopy.dao.network;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.canopy.entities.network.NetworkPartEntity;
import org.jspecify.annotations.Nullable;

/** Pairs what is wanted with the stored rows of the same key. Those that share a key pair up in their order. */
record Matching<E extends NetworkPartEntity, W>(List<Pair<E, W>> pairs, List<E> leftOver) {
    /** Nothing is stored yet for what is new. */
    record Pair<E, W>(@Nullable E stored, W wanted, long position) {}

    static <E extends NetworkPartEntity, W, K> Matching<E, W> of(
            List<E> stored, Function<E, K> storedKey, List<W> wanted, Function<W, K> wantedKey) {
        Map<K, Deque<E>> unmatched =
                stored.stream().collect(groupingBy(storedKey, LinkedHashMap::new, toCollection(ArrayDeque::new)));
        List<@Nullable E> matches = new ArrayList<>();
        List<@Nullable Long> present = new ArrayList<>();
        for (W item : wanted) {
            Deque<E> candidates = unmatched.get(wantedKey.apply(item));
            E match = candidates == null ? null : candidates.poll();
            matches.add(match);
            present.add(match == null ? null : match.getPosition());
        }
        long[] positions = Positions.arrange(present);
        return new Matching<>(
                IntStream.range(0, wanted.size())
                        .mapToObj(index -> new Pair<>(matches.get(index), wanted.get(index), positions[index]))
                        .toList(),
                unmatched.values().stream().flatMap(Deque::stream).toList());
    }
}
