package org.canopy.can.diff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Decides between two sides, and notes as a conflict what it cannot decide without the user. */
final class Arbiter {

    /** Stands for the field that says whether an element is there at all. */
    static final String PRESENCE = "";

    /** A field of an element. */
    record Spot(Element element, String field) {

        String id() {
            return element.path() + (field.isEmpty() ? "" : "/" + field);
        }
    }

    private final Map<String, Side> choices;
    private final StoredMerge.OtherChanges otherChanges;
    private final Map<String, Conflict> conflicts = new LinkedHashMap<>();
    private final Map<Spot, Side> imposed = new HashMap<>();
    private final Set<String> settledClashes = new HashSet<>();
    private int settledBefore;

    Arbiter(Map<String, Side> choices, StoredMerge.OtherChanges otherChanges) {
        this.choices = choices;
        this.otherChanges = otherChanges;
    }

    List<Conflict> conflicts() {
        return List.copyOf(conflicts.values());
    }

    /** A choice about a clash takes effect when the fields are merged again. Only what is still open then is asked. */
    boolean wantsAnotherRound() {
        boolean again = settledClashes.size() > settledBefore;
        settledBefore = settledClashes.size();
        if (again) {
            conflicts.values().removeIf(conflict -> conflict.choice() == null);
        }
        return again;
    }

    /**
     * Null if the element goes.
     *
     * @param changed says what a side has changed from the base; null if nothing
     * @param joined merges what both sides have
     */
    <T> @Nullable T element(
            Element element, Versions<T> versions, Aspect.Getter<T, Phrase> changed, Supplier<T> joined) {
        if (versions.ours() != null && versions.theirs() != null) {
            return joined.get();
        }
        Spot spot = new Spot(element, PRESENCE);
        Side side = imposed.get(spot);
        T kept = requireNonNull(versions.ours() != null ? versions.ours() : versions.theirs());
        if (side != null || versions.base() == null) {
            return side == null ? kept : versions.on(side);
        }
        Phrase change = changed.of(kept);
        if (change == null && versions.ours() != null) {
            change = otherChanges.of(element.kind(), versions.id());
        }
        if (change == null) {
            return null;
        }
        Phrase removed = Phrase.of("merge.removed");
        return versions.on(ask(
                spot.id(),
                Phrase.of("merge.gone", element.title()),
                Phrase.of("merge.present"),
                versions.ours() == null ? removed : change,
                versions.theirs() == null ? removed : change));
    }

    /** For an element that both sides have. */
    <T> T fields(Element element, List<Aspect<T>> aspects, Versions<T> versions) {
        T merged = requireNonNull(versions.ours());
        for (Aspect<T> aspect : aspects) {
            merged = aspect.set(merged, field(element, aspect, versions));
        }
        return merged;
    }

    <T> @Nullable Object field(Element element, Aspect<T> aspect, Versions<T> versions) {
        Spot spot = new Spot(element, aspect.name());
        Versions<Object> values = versions.map(aspect::in);
        Side side = imposed.get(spot);
        Function<Object, Object> entryKey = aspect.entryKey();
        if (side != null || Objects.equals(values.ours(), values.theirs())) {
            return values.on(requireNonNullElse(side, Side.OURS));
        }
        return entryKey == null
                ? single(spot.id(), spot, values, versions.base() != null)
                : entries(spot, values, entryKey);
    }

    /** Changes that are fine alone and not together. A choice gives these spots the values of that side. */
    void clash(String id, Phrase topic, Versions<String> states, List<Spot> spots) {
        // A choice that another one has undone is open again.
        Side choice = settledClashes.contains(id) ? null : choices.get(id);
        conflicts.put(
                id, new Conflict(id, topic, said(states.base()), said(states.ours()), said(states.theirs()), choice));
        if (choice != null) {
            settledClashes.add(id);
            spots.forEach(spot -> imposed.put(spot, choice));
        }
    }

    /** Ours while the conflict is open. */
    Side ask(String id, Phrase topic, Phrase base, Phrase ours, Phrase theirs) {
        conflicts.put(id, new Conflict(id, topic, base, ours, theirs, choices.get(id)));
        return choices.getOrDefault(id, Side.OURS);
    }

    /** What a side has changed, as {@link #element} wants it said. */
    static <T> @Nullable Phrase changesOf(List<Aspect<T>> aspects, T base, T changed) {
        return aspects.stream()
                .filter(aspect -> !aspect.meansTheSameIn(base, changed))
                .map(aspect -> Phrase.of(
                        "merge.changed",
                        Phrase.of("aspect." + aspect.name()),
                        said(Difference.textOf(aspect.in(changed), aspect.in(base)))))
                .reduce((first, second) -> Phrase.of("merge.and", first, second))
                .orElse(null);
    }

    private @Nullable Object single(String id, Spot spot, Versions<Object> values, boolean hasBase) {
        // Where both have added an element, one that says nothing gives way.
        Predicate<@Nullable Object> untouched =
                value -> hasBase ? Objects.equals(value, values.base()) : value == null || value.equals("");
        if (Objects.equals(values.ours(), values.theirs()) || untouched.test(values.theirs())) {
            return values.ours();
        } else if (untouched.test(values.ours())) {
            return values.theirs();
        }
        Versions<String> texts = values.map(ValueText::of);
        return values.on(ask(
                id,
                Phrase.of("merge.field", spot.element().title(), Phrase.of("aspect." + spot.field())),
                said(texts.base()),
                said(texts.ours()),
                said(texts.theirs())));
    }

    private List<Object> entries(Spot spot, Versions<Object> lists, Function<Object, Object> key) {
        List<Object> base = listIn(lists.base());
        List<Object> merged = new ArrayList<>();
        for (Versions<Object> entry : Versions.of(
                new Pairing<>(base, listIn(lists.ours())).by(key::apply),
                new Pairing<>(base, listIn(lists.theirs())).by(key::apply),
                key::apply)) {
            Object name = key.apply(entry.any());
            String id = spot.id() + "/"
                    + ValueText.of(
                            name instanceof List<?> parts
                                    ? parts.stream().filter(Objects::nonNull).toList()
                                    : name);
            Optional.ofNullable(single(id, spot, entry, true)).ifPresent(merged::add);
        }
        return merged;
    }

    private static List<Object> listIn(@Nullable Object value) {
        return value instanceof List<?> list ? List.copyOf(list) : List.of();
    }

    private static Phrase said(@Nullable String text) {
        return Difference.said(requireNonNullElse(text, ""));
    }
}
