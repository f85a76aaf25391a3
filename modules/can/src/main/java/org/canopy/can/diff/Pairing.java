package org.canopy.can.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;

/** Finds which entries of two lists are the same thing. Each key gets those that the keys before it have left over. */
public final class Pairing<T> {

    private final List<T> from;
    private final List<T> to;
    private final List<Long> fromIds;
    private final List<Long> toIds;
    private final int[] partners;
    private final BitSet taken = new BitSet();

    Pairing(List<T> from, List<T> to) {
        this(from, List.of(), to, List.of());
    }

    /** Entries that are stored under the same id are paired from the start. A list without ids may have an empty one. */
    Pairing(List<T> from, List<Long> fromIds, List<T> to, List<Long> toIds) {
        this.from = from;
        this.to = to;
        this.fromIds = fromIds;
        this.toIds = toIds;
        partners = new int[from.size()];
        Map<Long, Integer> places = new HashMap<>();
        IntStream.range(0, toIds.size())
                .filter(index -> toIds.get(index) != StoredNetwork.NEW)
                .forEach(index -> places.put(toIds.get(index), index));
        Arrays.setAll(partners, index -> places.getOrDefault(oldId(index), -1));
        Arrays.stream(partners).filter(partner -> partner >= 0).forEach(taken::set);
    }

    /** A node under another name is known by what it sends, or else by what it receives. */
    public static Pairing<Node> ofNodes(Network from, Network to) {
        return ofNodes(from, List.of(), to, List.of());
    }

    static Pairing<Node> ofNodes(Network from, List<Long> fromIds, Network to, List<Long> toIds) {
        Pairing<Node> pairing = new Pairing<>(from.nodes(), fromIds, to.nodes(), toIds).by(Node::name);
        for (Function<Message, Stream<String>> role : List.<Function<Message, Stream<String>>>of(
                message -> message.senders().stream(),
                message -> message.signals().stream().flatMap(signal -> signal.receivers().stream()))) {
            if (!pairing.isCertain() && !pairing.added().isEmpty()) {
                pairing.by(traffic(from, role), traffic(to, role));
            }
        }
        return pairing;
    }

    public static Pairing<Message> ofMessages(List<Message> from, List<Message> to) {
        return ofMessages(from, List.of(), to, List.of());
    }

    static Pairing<Message> ofMessages(List<Message> from, List<Long> fromIds, List<Message> to, List<Long> toIds) {
        Pairing<Message> pairing = new Pairing<>(from, fromIds, to, toIds)
                .by(message -> List.of(message.id(), message.name()))
                .by(Message::name);
        return pairing.isCertain() ? pairing : pairing.by(Message::id).unless(Pairing::isReplaced);
    }

    /** A signal under another name is known by its bits and its unit. */
    public static Pairing<Signal> ofSignals(List<Signal> from, List<Signal> to) {
        return ofSignals(from, List.of(), to, List.of());
    }

    static Pairing<Signal> ofSignals(List<Signal> from, List<Long> fromIds, List<Signal> to, List<Long> toIds) {
        Pairing<Signal> pairing = new Pairing<>(from, fromIds, to, toIds).by(Signal::name);
        return pairing.isCertain()
                ? pairing
                : pairing.by(signal -> List.of(
                        signal.bits(),
                        signal.unit(),
                        signal.multiplexor(),
                        signal.selectors().stream().map(Selector::values).toList()));
    }

    /** Each old entry that has a partner, with that. */
    public void forEach(BiConsumer<T, T> pair) {
        IntStream.range(0, partners.length)
                .filter(index -> partners[index] >= 0)
                .forEach(index -> pair.accept(from.get(index), to.get(partners[index])));
    }

    Pairing<T> by(Aspect.Getter<T, Object> key) {
        return by(key, key);
    }

    List<T> from() {
        return from;
    }

    List<T> to() {
        return to;
    }

    /** Its index in the new list; negative if it is gone. */
    int partnerOf(int index) {
        return partners[index];
    }

    long oldId(int index) {
        return index < fromIds.size() ? fromIds.get(index) : StoredNetwork.NEW;
    }

    long newId(int index) {
        return index < toIds.size() ? toIds.get(index) : StoredNetwork.NEW;
    }

    /** For each new entry, the id of its old partner. */
    List<Long> inheritedIds() {
        List<Long> ids = new ArrayList<>(Collections.nCopies(to.size(), StoredNetwork.NEW));
        IntStream.range(0, partners.length)
                .filter(index -> partners[index] >= 0)
                .forEach(index -> ids.set(partners[index], oldId(index)));
        return ids;
    }

    /** With ids on both sides nothing is guessed. Only what was deleted and made anew under its name still counts as the same. */
    private boolean isCertain() {
        return oldId(0) != StoredNetwork.NEW && newId(0) != StoredNetwork.NEW;
    }

    /** Indexes in the new list. */
    List<Integer> added() {
        return IntStream.range(0, to.size())
                .filter(index -> !taken.get(index))
                .boxed()
                .toList();
    }

    /** Entries that share a key pair up in their order. A null key pairs with nothing. */
    private Pairing<T> by(Aspect.Getter<T, Object> oldKey, Aspect.Getter<T, Object> newKey) {
        Map<Object, Deque<Integer>> free = new HashMap<>();
        for (int index : added()) {
            Optional.ofNullable(newKey.of(to.get(index)))
                    .ifPresent(key -> free.computeIfAbsent(key, first -> new ArrayDeque<>())
                            .add(index));
        }
        for (int index = 0; index < partners.length && !free.isEmpty(); index++) {
            Deque<Integer> candidates = partners[index] < 0 ? free.get(oldKey.of(from.get(index))) : null;
            if (candidates != null && !candidates.isEmpty()) {
                partners[index] = candidates.remove();
                taken.set(partners[index]);
            }
        }
        return this;
    }

    private Pairing<T> unless(BiPredicate<T, T> apart) {
        for (int index = 0; index < partners.length; index++) {
            if (partners[index] >= 0 && apart.test(from.get(index), to.get(partners[index]))) {
                taken.clear(partners[index]);
                partners[index] = -1;
            }
        }
        return this;
    }

    /** With another name and none of the old signals, a message only reuses the id. */
    private static boolean isReplaced(Message old, Message next) {
        return !old.name().equals(next.name())
                && !old.signals().isEmpty()
                && !next.signals().isEmpty()
                && ofSignals(old.signals(), next.signals()).added().size()
                        == next.signals().size();
    }

    private static Aspect.Getter<Node, Object> traffic(Network network, Function<Message, Stream<String>> role) {
        Map<String, Set<CanId>> byNode = new HashMap<>();
        network.messages()
                .forEach(message -> role.apply(message)
                        .forEach(node -> byNode.computeIfAbsent(node, first -> new HashSet<>())
                                .add(message.id())));
        return node -> byNode.get(node.name());
    }
}
