package org.canopy.can.diff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Examples;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueType;

/** Small networks and edits to them, from so few names, ids and bits that they often meet. */
final class RandomEdits {

    private static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F", "A long name");

    private final Random random;

    RandomEdits(long seed) {
        random = new Random(seed);
    }

    Network network() {
        return edited(Network.EMPTY, 40);
    }

    Network edited(Network network, int most) {
        Network edited = network;
        for (int count = 1 + random.nextInt(most); count > 0; count--) {
            edited = edit(edited);
        }
        return edited;
    }

    private Network edit(Network network) {
        String name = pick(NAMES);
        boolean free = network.nodes().stream().noneMatch(node -> node.name().equals(name));
        List<String> nodes = network.nodes().stream().map(Node::name).toList();
        CanId id = new CanId(random.nextInt(6), random.nextInt(5) == 0);
        boolean freeId =
                network.messages().stream().noneMatch(message -> message.id().equals(id));
        return switch (random.nextInt(24)) {
            case 0, 1 ->
                free
                        ? network.withNodes(
                                inserted(network.nodes(), new Node(name, Names.shortNameFor(name), List.of(), text())))
                        : network;
            case 2 -> free && !nodes.isEmpty() ? network.withNodeRenamed(pick(nodes), name) : network.withoutNode(name);
            case 3 -> network.withNodes(changed(network.nodes(), node -> node.withDescription(text())));
            case 4, 5, 6 ->
                freeId
                        ? network.withMessages(inserted(
                                network.messages(),
                                Examples.message(0).withId(id).withName(name)))
                        : network;
            case 7 ->
                freeId ? network.withMessages(changed(network.messages(), message -> message.withId(id))) : network;
            case 8 ->
                network.withMessages(
                                random.nextBoolean() ? shuffled(network.messages()) : withoutOne(network.messages()))
                        .withNodes(shuffled(network.nodes()));
            case 9 ->
                network.withDescription(text())
                        .withDefinitions(
                                network.definitions().withVersion(text()).withAttributes(attributes(List.of())));
            case 10 ->
                network.withDefinitions(network.definitions()
                        .withAttributeDefinitions(some(NAMES).stream()
                                .map(attribute -> new AttributeDefinition(
                                        attribute,
                                        AttributeOwner.SIGNAL,
                                        AttributeDefinition.ENUM,
                                        some(NAMES).stream()
                                                .map(AttributeValue::of)
                                                .toList(),
                                        null))
                                .toList()));
            default -> network.withMessages(changed(network.messages(), message -> edit(message, nodes)));
        };
    }

    private Message edit(Message message, List<String> nodes) {
        List<Signal> signals = message.signals();
        return switch (random.nextInt(14)) {
            case 0 -> message.withName(pick(NAMES)).withDescription(text());
            case 1 -> message.withLength(1 + random.nextInt(8)).withFd(random.nextBoolean());
            case 2 ->
                message.withCycleTimeMs(random.nextBoolean() ? number() : null).withSenders(some(nodes));
            case 3 ->
                message.withAttributes(attributes(nodes))
                        .withSignalGroups(some(NAMES).stream()
                                .map(group -> new SignalGroup(group, 1))
                                .toList());
            case 4 -> message.withSignals(random.nextBoolean() ? shuffled(signals) : withoutOne(signals));
            case 5, 6, 7, 8 ->
                message.withSignals(inserted(signals, Examples.signal(pick(NAMES), 8 * random.nextInt(8), 8)));
            default -> message.withSignals(changed(signals, signal -> edit(signal, nodes)));
        };
    }

    private Signal edit(Signal signal, List<String> nodes) {
        return switch (random.nextInt(9)) {
            case 0 -> signal.withName(pick(NAMES)).withShortName(random.nextBoolean() ? null : "Short");
            case 1 ->
                signal.withBits(
                        new BitRange(8 * random.nextInt(8), 1 + random.nextInt(12), pick(List.of(ByteOrder.values()))));
            case 2 -> signal.withFactor(number()).withOffset(number()).withUnit(text());
            case 3 -> random.nextBoolean() ? signal.withMinimum(number()) : signal.withMaximum(number());
            case 4 -> signal.withReceivers(some(nodes)).withGroups(some(NAMES));
            case 5 ->
                signal.withMultiplexor(random.nextBoolean())
                        .withSelectors(some(NAMES).stream()
                                .limit(1)
                                .map(name -> new Selector(name, List.of(ValueRange.of(number().toBigInteger()))))
                                .toList());
            case 6 ->
                signal.withValueLabels(some(List.of(0, 1, 2)).stream()
                        .map(value -> new ValueLabel(BigDecimal.valueOf(value), text()))
                        .toList());
            case 7 -> signal.withSigned(random.nextBoolean()).withValueType(pick(List.of(ValueType.values())));
            default -> signal.withAttributes(attributes(nodes)).withDescription(text());
        };
    }

    private List<Attribute> attributes(List<String> nodes) {
        return some(NAMES).stream()
                .limit(2)
                .map(name -> new Attribute(
                        name,
                        AttributeValue.of(number()),
                        nodes.isEmpty() || random.nextBoolean() ? null : pick(nodes)))
                .toList();
    }

    private <T> List<T> inserted(List<T> list, T entry) {
        List<T> longer = new ArrayList<>(list);
        longer.add(random.nextInt(list.size() + 1), entry);
        return longer;
    }

    private <T> List<T> changed(List<T> list, UnaryOperator<T> change) {
        int chosen = random.nextInt(Math.max(1, list.size()));
        return IntStream.range(0, list.size())
                .mapToObj(index -> index == chosen ? change.apply(list.get(index)) : list.get(index))
                .toList();
    }

    private <T> List<T> withoutOne(List<T> list) {
        int chosen = random.nextInt(Math.max(1, list.size()));
        return IntStream.range(0, list.size())
                .filter(index -> index != chosen)
                .mapToObj(list::get)
                .toList();
    }

    private <T> List<T> shuffled(List<T> list) {
        List<T> shuffled = new ArrayList<>(list);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    private <T> List<T> some(List<T> all) {
        return shuffled(all).subList(0, random.nextInt(all.size() + 1));
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private BigDecimal number() {
        return BigDecimal.valueOf(1 + random.nextInt(4));
    }

    private String text() {
        return pick(List.of("", "x", "y"));
    }
}
