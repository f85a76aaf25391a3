package org.canopy.can.diff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** One round of a {@link Merge}. */
record NetworkMerge(Arbiter arbiter, StoredNetwork storedBase, StoredNetwork storedOurs) {

    private record Merged(Element element, Versions<Message> versions, Message message, List<Long> signalIds) {}

    StoredNetwork with(Network theirs) {
        Versions<Network> networks =
                withAgreedNodeNames(withOneSetOfEnumerations(storedBase.network(), storedOurs.network(), theirs));
        Network own = arbiter.fields(Element.NETWORK, Aspects.NETWORK, networks).withNodes(List.of());
        List<Merged> messages = messages(networks.map(Network::messages));
        Map<String, Long> nodeIds = new HashMap<>();
        Network merged = withNodes(
                own.withMessages(messages.stream().map(Merged::message).toList()),
                networks.map(Network::nodes),
                nodeIds);
        return new StoredNetwork(
                NeededLabels.keptIn(
                        withNeededDefinitions(merged, networks),
                        List.of(requireNonNull(networks.ours()), requireNonNull(networks.theirs()))),
                nodeIds,
                messages.stream()
                        .collect(toMap(
                                each -> each.message().id(),
                                each -> each.versions().id(),
                                (first, second) -> first)),
                messages.stream()
                        .collect(toMap(each -> each.message().id(), Merged::signalIds, (first, second) -> first)));
    }

    /** An enumeration's values are indexes, so all three have to count its labels alike. */
    private static Versions<Network> withOneSetOfEnumerations(Network base, Network ours, Network theirs) {
        if (ours.definitions().attributeDefinitions().equals(base.definitions().attributeDefinitions())) {
            return theirs.definitions()
                            .attributeDefinitions()
                            .equals(base.definitions().attributeDefinitions())
                    ? new Versions<>(base, ours, theirs)
                    : new Versions<>(base.withEnumerationsOf(theirs), ours.withEnumerationsOf(theirs), theirs);
        }
        return new Versions<>(base.withEnumerationsOf(ours), ours, theirs.withEnumerationsOf(ours));
    }

    /** Then a renamed node is no change to all that it sends and receives. */
    private Versions<Network> withAgreedNodeNames(Versions<Network> networks) {
        Network base = requireNonNull(networks.base());
        Versions<Map<String, String>> newNames =
                new Versions<>(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Versions<Node> node : Versions.of(
                Pairing.ofNodes(
                        base, storedBase.idsOfNodes(), requireNonNull(networks.ours()), storedOurs.idsOfNodes()),
                Pairing.ofNodes(base, requireNonNull(networks.theirs())),
                Node::name)) {
            if (node.present().map(Node::name).distinct().count() > 1) {
                Versions<Node> whole = new Versions<>(
                        node.base(),
                        requireNonNullElse(node.ours(), node.any()),
                        requireNonNullElse(node.theirs(), node.any()));
                String name = String.valueOf(arbiter.field(elementOf(node), Aspects.NODE.get(0), whole));
                node.zip(newNames, (version, names) -> Map.entry(version.name(), names))
                        .present()
                        .forEach(old -> old.getValue().put(old.getKey(), name));
            }
        }
        return networks.zip(newNames, Renaming::ofNodes);
    }

    /** A node that one side has removed is in conflict if the other has changed it or made new use of it. */
    private Network withNodes(Network network, Versions<List<Node>> lists, Map<String, Long> ids) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        List<String> removed = new ArrayList<>();
        for (Versions<Node> versions : align(
                lists,
                new Versions<>(storedBase.idsOfNodes(), storedOurs.idsOfNodes(), List.of()),
                (from, fromIds, to, toIds) -> new Pairing<>(from, fromIds, to, toIds).by(Node::name),
                Node::name)) {
            Element element = elementOf(versions);
            Node node = arbiter.element(
                    element,
                    versions,
                    kept -> network.withoutNode(kept.name()).equals(network)
                            ? Arbiter.changesOf(Aspects.NODE, versions.any(), kept)
                            : Phrase.of("merge.used"),
                    () -> arbiter.fields(element, Aspects.NODE, versions));
            if (node == null) {
                removed.add(element.name());
            } else {
                nodes.putIfAbsent(node.name(), node);
                if (versions.ours() != null || !ids.containsKey(node.name())) {
                    ids.put(node.name(), versions.id());
                }
            }
        }
        Network result = network;
        for (String name : removed) {
            result = nodes.containsKey(name) ? result : result.withoutNode(name);
        }
        return result.withNodes(List.copyOf(nodes.values()));
    }

    private List<Merged> messages(Versions<List<Message>> lists) {
        List<Merged> all = new ArrayList<>();
        for (Versions<Message> versions : align(
                lists,
                new Versions<>(storedBase.idsOfMessages(), storedOurs.idsOfMessages(), List.of()),
                Pairing::ofMessages,
                message -> List.of(message.id(), message.name()))) {
            Message any = versions.any();
            Element element = new Element(
                    Element.Kind.MESSAGE,
                    versions.base() == null
                            ? "+" + any.id() + "-" + any.name()
                            : any.id().toString(),
                    any.name(),
                    null);
            Versions<List<Long>> signalIds = new Versions<>(
                    versions.base() == null ? List.of() : storedBase.idsOfSignals(versions.base()),
                    versions.ours() == null ? List.of() : storedOurs.idsOfSignals(versions.ours()),
                    List.of());
            List<Long> joinedIds = new ArrayList<>();
            Message message = arbiter.element(
                    element,
                    versions,
                    kept -> changesOf(any, kept),
                    () -> new MessageMerge(arbiter, element, versions, signalIds).merged(joinedIds));
            if (message != null) {
                all.add(new Merged(
                        element,
                        versions,
                        message,
                        versions.ours() != null && versions.theirs() != null
                                ? joinedIds
                                : idsOnOneSide(versions, signalIds)));
            }
        }
        sharing(all, Message::id)
                .forEach(holders ->
                        clash("identifier/" + holders.get(0).message().id(), "merge.sameId", "canId", holders));
        sharing(all, Message::name)
                .filter(holders -> !wereNamesakes(holders))
                .forEach(
                        holders -> clash("name/" + holders.get(0).message().name(), "merge.sameName", "name", holders));
        return all;
    }

    /** A message that we have deleted and that comes back from their side gets the signals that it had in the base. */
    private static List<Long> idsOnOneSide(Versions<Message> message, Versions<List<Long>> signalIds) {
        Message theirs = message.theirs();
        return theirs == null
                ? requireNonNull(signalIds.ours())
                : Pairing.ofSignals(
                                message.base() == null
                                        ? List.of()
                                        : message.base().signals(),
                                requireNonNull(signalIds.base()),
                                theirs.signals(),
                                List.of())
                        .inheritedIds();
    }

    private static Stream<List<Merged>> sharing(List<Merged> all, Function<Message, Object> key) {
        return all.stream()
                .collect(groupingBy(merged -> key.apply(merged.message()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(holders -> holders.size() > 1);
    }

    private static boolean wereNamesakes(List<Merged> holders) {
        String name = holders.get(0).message().name();
        return Stream.of(Side.values())
                .anyMatch(side -> holders.stream()
                                .filter(holder -> name.equals(
                                        holder.versions().map(Message::name).on(side)))
                                .count()
                        > 1);
    }

    private void clash(String id, String phraseKey, String field, List<Merged> holders) {
        Message first = holders.get(0).message();
        Message second = holders.get(1).message();
        arbiter.clash(
                id,
                Phrase.of(
                        phraseKey,
                        first.name(),
                        second.name(),
                        first.id().toString(),
                        second.id().toString()),
                Versions.joined(holders.stream()
                        .map(holder -> holder.versions().map(message -> message.name() + ": " + message.id()))
                        .toList()),
                holders.stream()
                        .flatMap(holder -> Stream.of(Arbiter.PRESENCE, field)
                                .map(each -> new Arbiter.Spot(holder.element(), each)))
                        .toList());
    }

    /** A definition that one side has dropped stays if the other has given it a new value. */
    private static Network withNeededDefinitions(Network merged, Versions<Network> networks) {
        Set<String> missing = new HashSet<>(merged.undefinedAttributes());
        Stream.of(Side.values())
                .forEach(side ->
                        missing.removeAll(requireNonNull(networks.on(side)).undefinedAttributes()));
        Stream<AttributeDefinition> needed = networks.any().definitions().attributeDefinitions().stream()
                .filter(definition -> missing.contains(definition.name()));
        return merged.withDefinitions(merged.definitions()
                .withAttributeDefinitions(Stream.concat(merged.definitions().attributeDefinitions().stream(), needed)
                        .toList()));
    }

    private static @Nullable Phrase changesOf(Message base, Message changed) {
        return Diff.between(Network.EMPTY.withMessages(List.of(base)), Network.EMPTY.withMessages(List.of(changed)))
                .ofMeaning()
                .stream()
                .limit(5)
                .map(Difference::describe)
                .reduce((first, second) -> Phrase.of("merge.and", first, second))
                .orElse(null);
    }

    private static Element elementOf(Versions<Node> node) {
        return Element.ofNodes(List.of(node.any())).get(0);
    }

    interface Pairer<T> {
        Pairing<T> pair(List<T> from, List<Long> fromIds, List<T> to, List<Long> toIds);
    }

    static <T> List<Versions<T>> align(
            Versions<List<T>> lists, Versions<List<Long>> ids, Pairer<T> pairer, Aspect.Getter<T, Object> key) {
        List<T> base = requireNonNullElse(lists.base(), List.of());
        List<Long> baseIds = requireNonNull(ids.base());
        return Versions.of(
                pairer.pair(base, baseIds, requireNonNull(lists.ours()), requireNonNull(ids.ours())),
                pairer.pair(base, baseIds, requireNonNull(lists.theirs()), List.of()),
                key);
    }
}
