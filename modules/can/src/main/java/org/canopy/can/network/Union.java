package org.canopy.can.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** See {@link Network#plus}. What is there keeps its place, and what is new follows it. */
final class Union {
    private Union() {}

    static Network of(Network old, Network additions) {
        Network added = additions.withEnumerationsOf(old);
        return new Network(
                text(old.description(), added.description()),
                definitions(old.definitions(), added.definitions()),
                byKey(old.nodes(), added.nodes(), Node::name, Union::node),
                byKey(old.messages(), added.messages(), Message::id, Union::message));
    }

    private static Definitions definitions(Definitions old, Definitions added) {
        return new Definitions(
                text(old.version(), added.version()),
                text(old.bitTiming(), added.bitTiming()),
                byKey(old.newSymbols(), added.newSymbols(), symbol -> symbol),
                byKey(
                        old.attributeDefinitions(),
                        added.attributeDefinitions(),
                        definition -> List.of(definition.owner(), definition.name())),
                attributes(old.attributes(), added.attributes()),
                byKey(old.valueTables(), added.valueTables(), ValueTable::name),
                byKey(old.environmentVariables(), added.environmentVariables(), EnvironmentVariable::name),
                byKey(old.keptStatements(), added.keptStatements(), statement -> statement));
    }

    private static Node node(Node old, Node added) {
        return added.withAttributes(attributes(old.attributes(), added.attributes()))
                .withDescription(text(old.description(), added.description()));
    }

    private static Message message(Message old, Message added) {
        return added.with()
                .cycleTimeMs(added.cycleTimeMs() == null ? old.cycleTimeMs() : added.cycleTimeMs())
                .senders(list(old.senders(), added.senders()))
                .signalGroups(byKey(old.signalGroups(), added.signalGroups(), SignalGroup::name))
                .attributes(attributes(old.attributes(), added.attributes()))
                .description(text(old.description(), added.description()))
                .signals(byKey(old.signals(), added.signals(), Signal::name, Union::signal))
                .build();
    }

    private static Signal signal(Signal old, Signal added) {
        return added.with()
                .receivers(list(old.receivers(), added.receivers()))
                .valueLabels(list(old.valueLabels(), added.valueLabels()))
                .groups(byKey(old.groups(), added.groups(), group -> group))
                .attributes(attributes(old.attributes(), added.attributes()))
                .description(text(old.description(), added.description()))
                .build();
    }

    private static List<Attribute> attributes(List<Attribute> old, List<Attribute> added) {
        return byKey(old, added, attribute -> Arrays.asList(attribute.name(), attribute.node()));
    }

    private static String text(String old, String added) {
        return added.isEmpty() ? old : added;
    }

    private static <T> List<T> list(List<T> old, List<T> added) {
        return added.isEmpty() ? old : added;
    }

    private static <T> List<T> byKey(List<T> old, List<T> added, Function<T, Object> key) {
        return byKey(old, added, key, (first, second) -> second);
    }

    /** Where a key repeats, the first of one list meets the first of the other, and so on. */
    private static <T> List<T> byKey(List<T> old, List<T> added, Function<T, Object> key, BinaryOperator<T> combine) {
        Map<List<Object>, T> union = new LinkedHashMap<>();
        for (List<T> items : List.of(old, added)) {
            Map<Object, Integer> seen = new HashMap<>();
            for (T item : items) {
                Object itemKey = key.apply(item);
                union.merge(List.of(itemKey, seen.merge(itemKey, 1, Integer::sum)), item, combine);
            }
        }
        return List.copyOf(union.values());
    }
}
