package org.canopy.managers.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Selector;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** The other signals of a signal's message. They refer to their multiplexors by name. */
record Siblings(List<SignalDto> signals) {

    void requireFreeName(@Nullable SignalDto before, SignalDto after) {
        // The unique key misses a namesake that a file made a second occurrence.
        boolean newName = before == null || !before.name().equals(after.name());
        if (newName && signals.stream().anyMatch(other -> other.name().equals(after.name()))) {
            throw new DuplicateException(Problem.inField("name", Phrase.of("invalid.taken")));
        }
    }

    List<Problem> multiplexingFaults(@Nullable SignalDto before, SignalDto after) {
        List<Problem> problems = new ArrayList<>();
        if (before != null && !after.multiplexor()) {
            dependenceOn(before).ifPresent(dependence -> problems.add(Problem.inField("multiplexor", dependence)));
        }
        Set<String> named = new HashSet<>();
        for (Selector selector : after.selectors()) {
            boolean isNew = before == null || !before.selectors().contains(selector);
            boolean repeated = !named.add(selector.multiplexor());
            if (isNew && (repeated || !hasMultiplexor(selector.multiplexor()))) {
                String key = repeated ? "signal.multiplexorTwice" : "signal.noSuchMultiplexor";
                problems.add(Problem.inField("selectors", Phrase.of(key, selector.multiplexor())));
            }
        }
        return problems;
    }

    /** Says which signal would be left without its multiplexor. */
    Optional<Phrase> dependenceOn(SignalDto signal) {
        return selectedOnlyBy(signal)
                .findFirst()
                .map(other -> Phrase.of("signal.selects", signal.name(), other.name()));
    }

    /** Those that the multiplexor selects, changed to its new name. */
    List<SignalDto> following(SignalDto multiplexor, String newName) {
        return selectedOnlyBy(multiplexor)
                .map(other -> RecordType.of(SignalDto.class)
                        .with(
                                other,
                                "selectors",
                                other.selectors().stream()
                                        .map(selector -> selector.multiplexor().equals(multiplexor.name())
                                                ? new Selector(newName, selector.values())
                                                : selector)
                                        .toList()))
                .toList();
    }

    private Stream<SignalDto> selectedOnlyBy(SignalDto signal) {
        if (!signal.multiplexor() || hasMultiplexor(signal.name())) {
            return Stream.empty();
        }
        return signals.stream()
                .filter(other -> other.selectors().stream()
                        .anyMatch(selector -> selector.multiplexor().equals(signal.name())));
    }

    private boolean hasMultiplexor(String name) {
        return signals.stream()
                .anyMatch(other -> other.multiplexor() && other.name().equals(name));
    }
}
