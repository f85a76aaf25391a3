package org.canopy.can.diff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalKey;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;

/** Merges a message that both sides have, and looks for the defects that only their sum has. */
final class MessageMerge {

    private static final Set<String> LAYOUT =
            Set.of(Arbiter.PRESENCE, "startBit", "length", "multiplexor", "selectors");

    /** The fields of a signal that can bring a defect about. */
    private static final Map<Rule, Set<String>> CAUSES = Map.of(
            Rule.SIGNAL_OVERLAP, LAYOUT,
            Rule.SIGNAL_OUTSIDE_MESSAGE, LAYOUT,
            Rule.MULTIPLEXOR_MISSING, LAYOUT,
            Rule.MINIMUM_ABOVE_MAXIMUM, Set.of("minimum", "maximum"),
            Rule.DUPLICATE_SIGNAL_NAME, Set.of(Arbiter.PRESENCE, "name"));

    private record Defect(Rule rule, Set<Element> signals) {

        boolean covers(Defect other) {
            return rule == other.rule && signals.containsAll(other.signals);
        }
    }

    private final Arbiter arbiter;
    private final Element element;
    private final Versions<Message> message;
    private final Map<Element, Versions<Signal>> signals = new LinkedHashMap<>();

    MessageMerge(Arbiter arbiter, Element element, Versions<Message> message, Versions<List<Long>> signalIds) {
        this.arbiter = arbiter;
        this.element = element;
        this.message = message;
        Map<String, Integer> seen = new HashMap<>();
        for (Versions<Signal> signal :
                NetworkMerge.align(message.map(Message::signals), signalIds, Pairing::ofSignals, Signal::name)) {
            String name = signal.any().name();
            int earlier = seen.merge(name, 1, Integer::sum) - 1;
            signals.put(
                    new Element(Element.Kind.SIGNAL, earlier == 0 ? name : name + "#" + earlier, name, element),
                    signal);
        }
        agreeOnMultiplexorNames();
    }

    /** The list gets the ids of its signals. */
    Message merged(List<Long> signalIds) {
        Map<Element, Signal> kept = new LinkedHashMap<>();
        signals.forEach((signal, versions) -> Optional.ofNullable(arbiter.element(
                        signal,
                        versions,
                        changed -> Arbiter.changesOf(Aspects.SIGNAL, versions.any(), changed),
                        () -> arbiter.fields(signal, Aspects.SIGNAL, versions)))
                .ifPresent(result -> kept.put(signal, result)));
        kept.keySet().forEach(signal -> signalIds.add(versionsOf(signal).id()));
        Message merged = arbiter.fields(element, Aspects.MESSAGE, message).withSignals(List.copyOf(kept.values()));
        if (!merged.equals(message.ours()) && !merged.equals(message.theirs())) {
            Map<Defect, Finding> defects = defectsOf(merged, List.copyOf(kept.keySet()));
            Stream.of(Side.values())
                    .flatMap(side -> defectsOn(side).stream())
                    .forEach(old -> defects.keySet().removeIf(old::covers));
            defects.forEach(this::clash);
        }
        if (merged.senders().size() > 1
                && message.present().allMatch(version -> version.senders().size() <= 1)) {
            Arbiter.Spot senders = new Arbiter.Spot(element, "senders");
            arbiter.clash(
                    senders.id(),
                    Phrase.of("merge.field", element.title(), Phrase.of("aspect.senders")),
                    message.map(version -> ValueText.of(version.senders())),
                    List.of(senders));
        }
        return merged;
    }

    /** Then a renamed multiplexor is no change to all that it selects. */
    private void agreeOnMultiplexorNames() {
        Versions<Map<String, String>> newNames = new Versions<>(new HashMap<>(), new HashMap<>(), new HashMap<>());
        signals.forEach((signal, versions) -> {
            if (versions.ours() != null
                    && versions.theirs() != null
                    && versions.present().map(Signal::name).distinct().count() > 1) {
                String name = String.valueOf(arbiter.field(signal, Aspects.SIGNAL.get(0), versions));
                versions.zip(newNames, (version, names) -> Map.entry(version.name(), names))
                        .present()
                        .filter(old -> !old.getKey().equals(name))
                        .forEach(old -> old.getValue().put(old.getKey(), name));
            }
        });
        signals.replaceAll((signal, versions) -> versions.zip(newNames, Renaming::ofMultiplexors));
    }

    private Set<Defect> defectsOn(Side side) {
        List<Element> there = signals.keySet().stream()
                .filter(signal -> versionsOf(signal).on(side) != null)
                .toList();
        Message original = requireNonNull(message.on(side));
        // In the merged order, and with the names that the selectors have by now.
        List<Signal> own = there.stream()
                .map(signal -> {
                    Signal version = requireNonNull(versionsOf(signal).on(side));
                    boolean inBoth = versionsOf(signal).ours() != null
                            && versionsOf(signal).theirs() != null;
                    return inBoth && version.multiplexor()
                            ? version.withName(
                                    String.valueOf(arbiter.field(signal, Aspects.SIGNAL.get(0), versionsOf(signal))))
                            : version;
                })
                .toList();
        return defectsOf(original.withSignals(own), there).keySet();
    }

    private static Map<Defect, Finding> defectsOf(Message message, List<Element> elements) {
        List<SignalKey> keys = message.signalKeys();
        Map<Defect, Finding> defects = new LinkedHashMap<>();
        for (Finding finding : Checks.of(message)) {
            Set<Element> concerned = new LinkedHashSet<>();
            for (int index = 0; index < keys.size(); index++) {
                boolean namesake = finding.rule() == Rule.DUPLICATE_SIGNAL_NAME
                        && keys.get(index)
                                .name()
                                .equals(finding.signals().get(0).name());
                if (namesake || finding.signals().contains(keys.get(index))) {
                    concerned.add(elements.get(index));
                }
            }
            if (CAUSES.containsKey(finding.rule())) {
                defects.put(new Defect(finding.rule(), concerned), finding);
            }
        }
        return defects;
    }

    private void clash(Defect defect, Finding finding) {
        Set<String> fields = requireNonNull(CAUSES.get(defect.rule()));
        List<Element> involved = Stream.concat(
                        defect.signals().stream(),
                        defect.rule() == Rule.MULTIPLEXOR_MISSING ? multiplexorsOf(defect.signals()) : Stream.empty())
                .distinct()
                .toList();
        List<Arbiter.Spot> spots = new ArrayList<>();
        List<Versions<String>> states = new ArrayList<>();
        for (Element signal : involved) {
            fields.forEach(field -> spots.add(new Arbiter.Spot(signal, field)));
            states.add(versionsOf(signal)
                    .map(version -> version.name() + ": "
                            + (fields.contains("minimum")
                                    ? ValueText.of(List.of(version.minimum(), version.maximum()))
                                    : Difference.textOf(version, null))));
        }
        if (defect.rule() == Rule.SIGNAL_OUTSIDE_MESSAGE) {
            spots.add(new Arbiter.Spot(element, "length"));
            states.add(message.map(version -> version.name() + ": " + version.length() + " B"));
        }
        arbiter.clash(
                defect.rule().code() + "/" + element.key() + "/"
                        + involved.stream().map(Element::key).collect(joining("/")),
                finding.message(),
                Versions.joined(states),
                spots);
    }

    private Stream<Element> multiplexorsOf(Set<Element> selected) {
        Set<String> names = selected.stream()
                .flatMap(signal -> versionsOf(signal).present())
                .flatMap(signal -> signal.selectors().stream())
                .map(Selector::multiplexor)
                .collect(toSet());
        return signals.keySet().stream()
                .filter(signal -> versionsOf(signal).present().map(Signal::name).anyMatch(names::contains));
    }

    private Versions<Signal> versionsOf(Element signal) {
        return requireNonNull(signals.get(signal));
    }
}
