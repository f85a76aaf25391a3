package org.canopy.web.form;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.merge.Entries;
import org.canopy.dto.merge.Merge;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Values;
import org.canopy.web.conflict.Conflict;
import org.jspecify.annotations.Nullable;

/**
 * What someone who saved first has made of a record, and how that meets the inputs of a form.
 *
 * @param setting knows the labels of what any of the values refer to
 */
record TheirSave(Values before, Values now, InputSetting setting) implements Serializable {

    /** Stands for each entry of an input that is only half typed. */
    private record Unreadable(String text) {}

    /** An input with their changes, and the user's own on top. */
    Input mergedInto(Input input, Conflict conflict, FieldSet form) {
        Field field = input.field();
        Object base = before.get(field.name());
        Object theirs = now.get(field.name());
        if (Objects.equals(base, theirs)) {
            return input;
        }
        Map<Object, Object> mine = Entries.of(input.isTouched() ? input.appliedTo(base) : base);
        Input merged = Input.of(field, theirs, setting);
        merged.enter(Entries.joined(field, merge(input, mine, conflict, form)));
        return merged;
    }

    /** Tells of their changes to an input that they are already merged into. */
    void recall(Input input, Conflict conflict, FieldSet form) {
        String name = input.field().name();
        Map<Object, Object> mine = new HashMap<>();
        try {
            mine.putAll(Entries.of(input.appliedTo(now.get(name))));
        } catch (InvalidException halfTyped) {
            Unreadable text = new Unreadable(
                    input.typed().values().stream().flatMap(List::stream).collect(joining(" ")));
            Entries.of(before.get(name)).keySet().forEach(key -> mine.put(key, text));
            Entries.of(now.get(name)).keySet().forEach(key -> mine.put(key, text));
        }
        merge(input, mine, conflict, form);
    }

    private Map<Object, Object> merge(Input input, Map<Object, Object> mine, Conflict conflict, FieldSet form) {
        Field field = input.field();
        Merge<Object, Object> merge =
                Merge.of(Entries.of(before.get(field.name())), mine, Entries.of(now.get(field.name())));
        Function<Object, String> wording = part -> part instanceof Unreadable typed
                ? typed.text()
                : String.join(", ", setting.wording().lines(field, part));
        // The form may have another input for the field by the time that the user decides.
        conflict.add(
                input.title(),
                merge.theirChanges(),
                wording,
                (key, part) -> setEntry(form.input(field.name()).orElseThrow(), key, part));
        return merge.result();
    }

    private void setEntry(Input input, Object key, @Nullable Object part) {
        Field field = input.field();
        boolean hasEntries = field.kind() == Kind.TEXTS || field.type() == List.class;
        Map<Object, Object> parts = Entries.of(hasEntries ? input.appliedTo(now.get(field.name())) : null);
        parts.compute(key, (same, mine) -> part);
        input.enter(Entries.joined(field, parts));
    }
}
