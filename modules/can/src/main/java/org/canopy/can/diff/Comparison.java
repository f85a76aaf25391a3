package org.canopy.can.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Diff}. A rename is one step, and not another one for each place that has the name. */
final class Comparison {

    private interface Step<T> {
        void take(Element element, T before, T after);
    }

    private final List<Difference> steps = new ArrayList<>();

    private final StoredNetwork old;
    private final StoredNetwork next;

    Comparison(StoredNetwork old, StoredNetwork next) {
        this.old = old;
        this.next = next;
    }

    List<Difference> steps() {
        Network from = old.network();
        Network to = next.network();
        Pairing<Node> nodes = Pairing.ofNodes(from, old.idsOfNodes(), to, next.idsOfNodes());
        Map<String, String> newNames = new LinkedHashMap<>();
        nodes.forEach((before, after) -> newNames.put(before.name(), after.name()));
        Network renamed = Renaming.ofNodes(from, newNames);

        compare(Aspects.NETWORK, Element.NETWORK, renamed, to, network -> List.of());
        compare(
                Element.NETWORK,
                "nodes",
                nodes,
                Element.ofNodes(from.nodes()),
                Element.ofNodes(to.nodes()),
                null,
                (node, before, after) -> compare(Aspects.NODE, node, before, after, same -> List.of()));
        compare(
                Element.NETWORK,
                "messages",
                Pairing.ofMessages(renamed.messages(), old.idsOfMessages(), to.messages(), next.idsOfMessages()),
                Element.ofMessages(from.messages()),
                Element.ofMessages(to.messages()),
                Comparison::receiversOf,
                this::compareMessages);
        return steps;
    }

    private void compareMessages(Element message, Message from, Message to) {
        if (from.equals(to)) {
            return;
        }
        compare(Aspects.MESSAGE, message, from, to, Comparison::receiversOf);
        Pairing<Signal> signals =
                Pairing.ofSignals(from.signals(), old.idsOfSignals(from), to.signals(), next.idsOfSignals(to));
        Map<String, String> newNames = new HashMap<>();
        signals.forEach((before, after) -> {
            if (!before.name().equals(after.name())) {
                newNames.put(before.name(), after.name());
            }
        });
        compare(
                message,
                "signals",
                signals,
                message.ofSignals(from),
                message.ofSignals(to),
                Signal::receivers,
                (signal, before, after) -> compare(
                        Aspects.SIGNAL, signal, Renaming.ofMultiplexors(before, newNames), after, Signal::receivers));
    }

    private <T> void compare(
            List<Aspect<T>> aspects, Element element, T from, T to, Function<T, List<String>> receivers) {
        for (Aspect<T> aspect : aspects) {
            Object before = aspect.in(from);
            Object after = aspect.in(to);
            if (!Objects.equals(before, after)) {
                Meaning meaning = aspect.meansTheSameIn(from, to) ? Meaning.FORM : aspect.meaning();
                boolean breaking = meaning != Meaning.FORM && aspect.breaks().between(before, after);
                steps.add(new Difference(
                        meaning,
                        element,
                        aspect.name(),
                        before,
                        after,
                        breaking,
                        breaking ? receivers.apply(from) : List.of()));
            }
        }
    }

    /** Without a way to find receivers, a removal breaks nothing. */
    private <T> void compare(
            Element owner,
            String list,
            Pairing<T> pairing,
            List<Element> was,
            List<Element> now,
            @Nullable Function<T, List<String>> receivers,
            Step<T> inBoth) {
        List<Integer> places = new ArrayList<>();
        for (int index = 0; index < was.size(); index++) {
            T before = pairing.from().get(index);
            int partner = pairing.partnerOf(index);
            if (partner < 0) {
                steps.add(new Difference(
                        Meaning.REMOVED,
                        was.get(index),
                        "",
                        before,
                        null,
                        receivers != null,
                        receivers == null ? List.of() : receivers.apply(before)));
            } else {
                inBoth.take(was.get(index), before, pairing.to().get(partner));
                places.add(partner);
            }
        }
        for (int index : pairing.added()) {
            steps.add(new Difference(
                    Meaning.ADDED, now.get(index), "", null, pairing.to().get(index), false, List.of()));
            places.add(index);
        }
        if (!places.equals(places.stream().sorted().toList())) {
            steps.add(new Difference(Meaning.FORM, owner, list, null, new Patch.Order(places), false, List.of()));
        }
    }

    private static List<String> receiversOf(Message message) {
        return message.signals().stream()
                .flatMap(signal -> signal.receivers().stream())
                .distinct()
                .toList();
    }
}
