package org.canopy.can.diff;

import static org.canopy.can.diff.Meaning.CHANGED;
import static org.canopy.can.diff.Meaning.CHANGED_SCALING;
import static org.canopy.can.diff.Meaning.MOVED_BITS;
import static org.canopy.can.diff.Meaning.RENAMED;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueTable;
import org.jspecify.annotations.Nullable;

/** All that a network and its parts state, apart from the parts within them. */
final class Aspects {

    /** A short name makes sense only with its name. */
    record Naming(String name, @Nullable String shortName) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A start bit makes sense only with its byte order. */
    record Start(int bit, ByteOrder order) {
        @Override
        public String toString() {
            return bit + (order == ByteOrder.INTEL ? " (Intel)" : " (Motorola)");
        }
    }

    static final List<Aspect<Network>> NETWORK = List.of(
            Aspect.of("description", CHANGED, Network::description, Network::withDescription),
            inDefinitions(Aspect.of("version", CHANGED, Definitions::version, Definitions::withVersion)),
            inDefinitions(Aspect.of("bitTiming", CHANGED, Definitions::bitTiming, Definitions::withBitTiming)),
            inDefinitions(Aspect.ofList(
                    "newSymbols",
                    Meaning.FORM,
                    Definitions::newSymbols,
                    Definitions::withNewSymbols,
                    symbol -> symbol)),
            inDefinitions(Aspect.ofList(
                    "attributeDefinitions",
                    CHANGED,
                    Definitions::attributeDefinitions,
                    Definitions::withAttributeDefinitions,
                    definition -> List.of(definition.owner(), definition.name()))),
            inDefinitions(attributes(Definitions::attributes, Definitions::withAttributes)),
            inDefinitions(Aspect.ofList(
                    "valueTables", CHANGED, Definitions::valueTables, Definitions::withValueTables, ValueTable::name)),
            inDefinitions(Aspect.ofList(
                    "environmentVariables",
                    CHANGED,
                    Definitions::environmentVariables,
                    Definitions::withEnvironmentVariables,
                    EnvironmentVariable::name)),
            inDefinitions(Aspect.ofList(
                    "keptStatements",
                    CHANGED,
                    Definitions::keptStatements,
                    Definitions::withKeptStatements,
                    statement -> statement)));

    static final List<Aspect<Node>> NODE = List.of(
            Aspect.<Node, Naming>of(
                    "name",
                    RENAMED,
                    node -> new Naming(node.name(), node.shortName()),
                    (node, naming) -> node.withName(naming.name()).withShortName(naming.shortName())),
            attributes(Node::attributes, Node::withAttributes),
            Aspect.of("description", CHANGED, Node::description, Node::withDescription));

    static final List<Aspect<Message>> MESSAGE = List.of(
            Aspect.<Message, Naming>of(
                    "name",
                    RENAMED,
                    message -> new Naming(message.name(), message.shortName()),
                    (message, naming) -> message.withName(naming.name()).withShortName(naming.shortName())),
            Aspect.of("canId", Meaning.NEW_IDENTIFIER, Message::id, Message::withId)
                    .breaking(),
            Aspect.of("length", CHANGED, Message::length, Message::withLength)
                    .breakingIf((before, after) ->
                            before instanceof Integer was && after instanceof Integer is && is < was),
            Aspect.of("fd", CHANGED, Message::fd, Message::withFd).breaking(),
            Aspect.of("cycleTimeMs", Meaning.CHANGED_TIMING, Message::cycleTimeMs, Message::withCycleTimeMs)
                    .breakingIf(Aspects::comesLessOften),
            Aspect.ofList("senders", CHANGED, Message::senders, Message::withSenders, node -> node),
            Aspect.ofList("signalGroups", CHANGED, Message::signalGroups, Message::withSignalGroups, SignalGroup::name),
            attributes(Message::attributes, Message::withAttributes),
            Aspect.of("description", CHANGED, Message::description, Message::withDescription));

    static final List<Aspect<Signal>> SIGNAL = List.of(
            Aspect.<Signal, Naming>of(
                    "name",
                    RENAMED,
                    signal -> new Naming(signal.name(), signal.shortName()),
                    (signal, naming) -> signal.withName(naming.name()).withShortName(naming.shortName())),
            Aspect.<Signal, Start>of(
                            "startBit",
                            MOVED_BITS,
                            signal -> new Start(
                                    signal.bits().start(), signal.bits().byteOrder()),
                            (signal, start) -> signal.withBits(
                                    new BitRange(start.bit(), signal.bits().length(), start.order())))
                    .breaking(),
            Aspect.<Signal, Integer>of(
                            "length",
                            MOVED_BITS,
                            signal -> signal.bits().length(),
                            (signal, length) -> signal.withBits(new BitRange(
                                    signal.bits().start(), length, signal.bits().byteOrder())))
                    .breaking(),
            Aspect.of("multiplexor", MOVED_BITS, Signal::multiplexor, Signal::withMultiplexor)
                    .breakingIf((before, after) -> Boolean.TRUE.equals(before)),
            Aspect.ofList("selectors", MOVED_BITS, Signal::selectors, Signal::withSelectors, Selector::multiplexor)
                    .breaking(),
            Aspect.of("signed", CHANGED_SCALING, Signal::signed, Signal::withSigned)
                    .breaking(),
            Aspect.of("valueType", CHANGED_SCALING, Signal::valueType, Signal::withValueType)
                    .breaking(),
            Aspect.of("factor", CHANGED_SCALING, Signal::factor, Signal::withFactor)
                    .breaking(),
            Aspect.of("offset", CHANGED_SCALING, Signal::offset, Signal::withOffset)
                    .breaking(),
            Aspect.of("unit", CHANGED_SCALING, Signal::unit, Signal::withUnit)
                    .breakingIf((before, after) -> !"".equals(before) && !"".equals(after)),
            Aspect.of("minimum", CHANGED_SCALING, Signal::minimum, Signal::withMinimum),
            Aspect.of("maximum", CHANGED_SCALING, Signal::maximum, Signal::withMaximum),
            Aspect.ofList("valueLabels", CHANGED, Signal::valueLabels, Signal::withValueLabels, ValueLabel::value)
                    .breakingIf((before, after) -> before instanceof List<?> was
                            && after instanceof List<?> is
                            && !Set.copyOf(is).containsAll(was)),
            Aspect.ofList("receivers", CHANGED, Signal::receivers, Signal::withReceivers, node -> node),
            Aspect.ofList("groups", CHANGED, Signal::groups, Signal::withGroups, group -> group),
            attributes(Signal::attributes, Signal::withAttributes),
            Aspect.of("description", CHANGED, Signal::description, Signal::withDescription));

    private Aspects() {}

    /** A receiver would run into its timeout. */
    private static boolean comesLessOften(@Nullable Object before, @Nullable Object after) {
        return before instanceof BigDecimal was && !(after instanceof BigDecimal is && is.compareTo(was) <= 0);
    }

    private static <T> Aspect<T> attributes(
            Aspect.Getter<T, List<Attribute>> getter, Aspect.Setter<T, List<Attribute>> setter) {
        return Aspect.ofList(
                "attributes", CHANGED, getter, setter, attribute -> Arrays.asList(attribute.name(), attribute.node()));
    }

    private static Aspect<Network> inDefinitions(Aspect<Definitions> aspect) {
        return new Aspect<>(
                aspect.name(),
                aspect.meaning(),
                network -> aspect.in(network.definitions()),
                (network, value) -> network.withDefinitions(aspect.set(network.definitions(), value)),
                aspect.entryKey(),
                aspect.breaks());
    }
}
