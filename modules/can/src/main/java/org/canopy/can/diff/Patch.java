package org.canopy.can.diff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.jspecify.annotations.Nullable;

/** Applies the steps of a {@link Diff}. */
final class Patch {

    /** The new place of each entry, with the added ones counted after those that stay. */
    record Order(List<Integer> places) {}

    private record Siblings(Element.Kind kind, @Nullable Element parent) {}

    private final Map<Element, List<Difference>> edits = new HashMap<>();
    private final Map<Siblings, List<Object>> additions = new HashMap<>();

    Patch(List<Difference> steps) {
        for (Difference step : steps) {
            Element element = step.element();
            if (step.meaning() == Meaning.ADDED) {
                additions
                        .computeIfAbsent(new Siblings(element.kind(), element.parent()), first -> new ArrayList<>())
                        .add(requireNonNull(step.after()));
            } else {
                edits.computeIfAbsent(element, first -> new ArrayList<>()).add(step);
            }
        }
    }

    Network applyTo(Network from) {
        List<Element> nodes = Element.ofNodes(from.nodes());
        Network renamed = Renaming.ofNodes(from, newNamesOf(nodes));
        return edited(Aspects.NETWORK, Element.NETWORK, renamed)
                .withNodes(list(
                        Node.class,
                        new Siblings(Element.Kind.NODE, null),
                        "nodes",
                        nodes,
                        from.nodes(),
                        (element, node) -> edited(Aspects.NODE, element, node)))
                .withMessages(list(
                        Message.class,
                        new Siblings(Element.Kind.MESSAGE, null),
                        "messages",
                        Element.ofMessages(from.messages()),
                        renamed.messages(),
                        this::message));
    }

    private Message message(Element element, Message message) {
        List<Element> signals = element.ofSignals(message);
        Map<String, String> newNames = newNamesOf(signals);
        return edited(Aspects.MESSAGE, element, message)
                .withSignals(list(
                        Signal.class,
                        new Siblings(Element.Kind.SIGNAL, element),
                        "signals",
                        signals,
                        message.signals(),
                        (part, signal) -> edited(Aspects.SIGNAL, part, Renaming.ofMultiplexors(signal, newNames))));
    }

    private <T> List<T> list(
            Class<T> type,
            Siblings siblings,
            String name,
            List<Element> elements,
            List<T> entries,
            BiFunction<Element, T, T> edit) {
        List<T> result = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            if (stepAt(elements.get(index), "").isEmpty()) {
                result.add(edit.apply(elements.get(index), entries.get(index)));
            }
        }
        additions.getOrDefault(siblings, List.of()).forEach(added -> result.add(type.cast(added)));
        List<T> ordered = new ArrayList<>(result);
        if (stepAt(requireNonNullElse(siblings.parent(), Element.NETWORK), name)
                        .map(Difference::after)
                        .orElse(null)
                instanceof Order order) {
            IntStream.range(0, result.size())
                    .forEach(index -> ordered.set(order.places().get(index), result.get(index)));
        }
        return ordered;
    }

    private <T> T edited(List<Aspect<T>> aspects, Element element, T value) {
        T result = value;
        for (Aspect<T> aspect : aspects) {
            Optional<Difference> step = stepAt(element, aspect.name());
            result = step.isPresent() ? aspect.set(result, step.get().after()) : result;
        }
        return result;
    }

    private Map<String, String> newNamesOf(List<Element> elements) {
        Map<String, String> newNames = new LinkedHashMap<>();
        for (Element element : elements) {
            stepAt(element, "name")
                    .map(step -> String.valueOf(step.after()))
                    .filter(name -> !name.equals(element.name()))
                    .ifPresent(name -> newNames.put(element.name(), name));
        }
        return newNames;
    }

    private Optional<Difference> stepAt(Element element, String field) {
        return edits.getOrDefault(element, List.of()).stream()
                .filter(step -> step.field().equals(field))
                .findFirst();
    }
}
