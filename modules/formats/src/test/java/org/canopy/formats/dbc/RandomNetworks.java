package org.canopy.formats.dbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueTable;
import org.canopy.can.network.ValueType;

/** Networks with every feature, and with names and texts pieced together from what is hardest for the format. */
final class RandomNetworks {
    static final List<String> PIECES = List.of(
            "A",
            "A",
            "b",
            "Speed",
            "_",
            "7",
            " ",
            "\"",
            "\\",
            "\\\"",
            "\n",
            "\r\n",
            "\r",
            "\t",
            ";",
            ":",
            ",",
            "//",
            "/*",
            "*/",
            "#",
            "|",
            "@",
            "(",
            "]",
            "-",
            "ä",
            "€",
            "水",
            "🚒",
            "\u00A0",
            "\uFEFF",
            "BO_",
            "SG_",
            "CM_",
            "BU_",
            "VERSION",
            "FILTER",
            "Vector__XXX",
            "M",
            "m1",
            "_0000",
            "Thirty_two_characters_long_name_");

    private final Random random;
    private final List<String> nodes;

    private RandomNetworks(long seed) {
        random = new Random(seed);
        nodes = names(4);
    }

    static Network of(long seed) {
        return new RandomNetworks(seed).network();
    }

    private Network network() {
        List<AttributeDefinition> attributeDefinitions = Stream.of(AttributeOwner.values())
                .map(owner -> new AttributeDefinition(
                        owner + text(),
                        owner,
                        AttributeDefinition.ENUM,
                        list(3, () -> AttributeValue.of(text())),
                        random.nextBoolean() ? value() : null))
                .toList();
        Definitions definitions = Definitions.NONE
                .withVersion(text())
                .withAttributeDefinitions(attributeDefinitions)
                .withAttributes(attributes(false))
                .withValueTables(list(2, () -> new ValueTable("Table" + random.nextInt(3), labels())))
                .withEnvironmentVariables(names(2).stream().map(this::variable).toList());
        return new Network(
                text(),
                definitions,
                nodes.stream()
                        .map(name -> new Node(name, Names.shortNameFor(name), attributes(false), text()))
                        .toList(),
                list(
                                4,
                                () -> new CanId(
                                        random.nextInt(random.nextBoolean() ? 4 : Integer.MAX_VALUE),
                                        random.nextBoolean()))
                        .stream()
                        .distinct()
                        .map(this::message)
                        .toList());
    }

    private EnvironmentVariable variable(String name) {
        return new EnvironmentVariable(
                name,
                Names.shortNameFor(name),
                random.nextInt(3),
                number(),
                number(),
                text(),
                number(),
                random.nextInt(99),
                "DUMMY_NODE_VECTOR0",
                some(nodes),
                random.nextBoolean() ? 4 : null,
                labels(),
                attributes(true),
                text());
    }

    private Message message(CanId id) {
        String name = name();
        List<String> groups = some(List.of("First", "Second"));
        List<String> multiplexors = new ArrayList<>();
        return new Message(
                id,
                name,
                Names.shortNameFor(name),
                random.nextInt(65),
                random.nextBoolean(),
                random.nextBoolean() ? BigDecimal.valueOf(1 + random.nextInt(100_000), random.nextInt(2)) : null,
                some(nodes),
                groups.stream()
                        .map(group -> new SignalGroup(group, random.nextInt(3)))
                        .toList(),
                attributes(true),
                text(),
                list(6, () -> signal(multiplexors, groups)));
    }

    private Signal signal(List<String> multiplexors, List<String> groups) {
        String name = name();
        List<Selector> selectors = some(multiplexors).stream()
                .map(multiplexor -> new Selector(multiplexor, ranges()))
                .toList();
        boolean multiplexor = random.nextInt(3) == 0 && !multiplexors.contains(name) && multiplexors.add(name);
        return new Signal(
                name,
                Names.shortNameFor(name),
                new BitRange(random.nextInt(512), 1 + random.nextInt(64), pick(List.of(ByteOrder.values()))),
                random.nextBoolean(),
                pick(List.of(ValueType.values())),
                number(),
                number(),
                number(),
                number(),
                text(),
                some(nodes),
                multiplexor,
                selectors,
                labels(),
                some(groups),
                attributes(true),
                text());
    }

    private List<ValueRange> ranges() {
        return random.longs(1 + random.nextInt(2), 0, 9)
                .mapToObj(
                        from -> new ValueRange(BigInteger.valueOf(from), BigInteger.valueOf(from + random.nextInt(2))))
                .toList();
    }

    private List<Attribute> attributes(boolean withRelations) {
        List<Attribute> attributes = new ArrayList<>(list(2, () -> new Attribute(text(), value(), null)));
        if (withRelations) {
            some(nodes).forEach(node -> attributes.add(new Attribute(text(), value(), node)));
        }
        return attributes;
    }

    private List<ValueLabel> labels() {
        return list(3, () -> new ValueLabel(number(), text()));
    }

    private AttributeValue value() {
        return random.nextBoolean() ? AttributeValue.of(text()) : AttributeValue.of(number());
    }

    private BigDecimal number() {
        BigInteger digits = new BigInteger(random.nextInt(100), random);
        return new BigDecimal(
                random.nextBoolean() ? digits : digits.negate(),
                random.nextInt(10) == 0 ? random.nextInt(-5000, 5000) : random.nextInt(9));
    }

    private List<String> names(int most) {
        return list(most, this::name).stream().distinct().toList();
    }

    private String name() {
        return pick(PIECES) + String.join("", list(2, () -> pick(PIECES)));
    }

    private String text() {
        return String.join("", list(5, () -> pick(PIECES)));
    }

    private <T> List<T> list(int most, Supplier<T> entry) {
        return Stream.generate(entry).limit(random.nextInt(most + 1)).toList();
    }

    private <T> List<T> some(List<T> all) {
        return all.stream().filter(entry -> random.nextBoolean()).toList();
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
