package org.canopy.managers.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Element;
import org.canopy.can.diff.Meaning;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.Message;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.MovedBits;
import org.canopy.dto.schema.Notation;
import org.jspecify.annotations.Nullable;

/** The differences between two networks as lines, each tied to the record that it is about. */
final class DifferenceLines {
    /** Where an element of a network is stored, and for a signal its bits. */
    private record Found(
            @Nullable Long id,
            @Nullable Long ownerId,
            @Nullable BitRange bits) {}

    private static final Found NOWHERE = new Found(null, null, null);

    private final Side from;
    private final Side to;
    private final List<Difference> steps;
    private final Map<Element, List<Difference>> byElement;
    private final Locale locale;

    private record Side(StoredNetwork stored, Map<String, Message> messages) {
        Side(StoredNetwork stored) {
            this(
                    stored,
                    stored.network().messages().stream()
                            .collect(toMap(message -> message.id().toString(), Function.identity())));
        }

        Found find(Element element) {
            Message message =
                    messages.get(requireNonNullElse(element.parent(), element).key());
            if (element.kind() == Element.Kind.NODE) {
                return new Found(stored.nodeIds().get(element.key()), null, null);
            } else if (message == null) {
                return NOWHERE;
            }
            Long messageId = stored.messageIds().get(message.id());
            int index = element.parent() == null
                    ? -1
                    : element.parent().ofSignals(message).indexOf(element);
            return index < 0
                    ? new Found(messageId, null, null)
                    : new Found(
                            messageId == null
                                    ? null
                                    : stored.idsOfSignals(message).get(index),
                            messageId,
                            message.signals().get(index).bits());
        }
    }

    /** A bus knows which of its records are the same as in its own past. Anything else has to be guessed. */
    DifferenceLines(StoredNetwork from, StoredNetwork to, boolean oneBus, Locale locale) {
        this.from = new Side(from);
        this.to = new Side(to);
        this.locale = locale;
        steps = (oneBus ? Diff.between(from, to) : Diff.between(from.network(), to.network())).ofMeaning();
        byElement = steps.stream().collect(groupingBy(Difference::element));
    }

    Stream<DifferenceDto> all() {
        return steps.stream().map(step -> {
            Element element = step.element();
            Found found = (step.meaning() == Meaning.ADDED ? to : from).find(element);
            if (found.id() == null && step.meaning() != Meaning.REMOVED) {
                Found other = to.find(element);
                found = new Found(other.id(), other.ownerId(), found.bits());
            }
            return new DifferenceDto(
                    step.meaning(),
                    element.kind() == Element.Kind.NETWORK ? "buses" : Notation.code(element.kind()) + "s",
                    element.fullName(),
                    step.field(),
                    step.beforeText(),
                    step.afterText(),
                    step.breaking(),
                    step.receivers(),
                    step.describe().in(locale),
                    found.id(),
                    found.ownerId(),
                    movedBits(step, found.bits()),
                    List.of(),
                    List.of());
        });
    }

    private @Nullable MovedBits movedBits(Difference step, @Nullable BitRange before) {
        if (before == null || !Set.of("startBit", "length").contains(step.field())) {
            return null;
        }
        BitRange after = before;
        for (Difference each : requireNonNull(byElement.get(step.element()))) {
            after = each.appliedTo(after);
        }
        return new MovedBits(before, after);
    }
}
