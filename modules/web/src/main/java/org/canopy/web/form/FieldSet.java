package org.canopy.web.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.conflict.Clash;
import org.canopy.web.conflict.Conflict;
import org.canopy.web.conflict.Entries;
import org.canopy.web.conflict.Merge;
import org.canopy.web.draft.Draft;
import org.canopy.web.frame.Refusals;
import org.jspecify.annotations.Nullable;

/** Inputs that are sent together, and what was said against them. They keep what was typed. */
public final class FieldSet implements Serializable {

    /** What someone who saved first has made of the record. */
    private record TheirSave(Values before, Values now, InputSetting setting) implements Serializable {}

    private final RecordType<?> type;
    private List<Input> inputs;
    private List<Phrase> refusal = List.of();
    private List<Clash> clashes = List.of();
    private @Nullable TheirSave theirSave;

    /** The type names the fields that a refusal blames and that have no input here. */
    FieldSet(RecordType<?> type, List<Input> inputs) {
        this.type = type;
        this.inputs = inputs;
    }

    public List<Input> inputs() {
        return inputs;
    }

    public Optional<Input> input(String field) {
        return inputs.stream()
                .filter(input -> input.field().name().equals(field))
                .findFirst();
    }

    /** Why the last attempt failed, apart from what stands beside the fields. */
    public List<Phrase> refusal() {
        return refusal;
    }

    /** What the user and someone who saved first have both changed. */
    public List<Clash> clashes() {
        return clashes;
    }

    /** Null unless a clash is undecided. */
    public @Nullable Object versionBeforeConflict() {
        return undecided().map(save -> save.before.get("version")).orElse(null);
    }

    /** Hands the values to the action. Empty if one cannot be read or the action is refused; the inputs then say why. */
    public <T> Optional<T> submit(Function<Values, T> action) {
        clear();
        try {
            List<Problem> unreadable = new ArrayList<>();
            Values values = read(Values.NONE, input -> true, unreadable);
            if (!unreadable.isEmpty()) {
                throw new InvalidException(unreadable);
            }
            return Optional.of(action.apply(values));
        } catch (RefusalException e) {
            show(e);
            return Optional.empty();
        }
    }

    /** Whether the user has changed an input. */
    public boolean isTouched() {
        return inputs.stream().anyMatch(Input::isTouched);
    }

    /** Puts these values in the place of what was typed for them. The other inputs keep theirs, and their clashes. */
    public void overwrite(Values values) {
        Optional<TheirSave> undecided = undecided();
        clear();
        fill(values);
        undecided.ifPresent(save -> recallClashes(save.before, save.now, save.setting));
    }

    public void retype(Draft draft) {
        inputs.forEach(input -> input.retype(draft.typed()));
    }

    /** As if the user had typed this value. */
    public void enter(String field, @Nullable Object value) {
        input(field).orElseThrow().enter(value);
    }

    /** The values of the inputs that hold one. */
    public Values readable() {
        return read(Values.NONE, input -> true, new ArrayList<>());
    }

    /** Takes in a change of the stored values without a word. False, and nothing done, if it is to an input that was typed in. */
    public boolean follow(Values before, Values now) {
        Values changed = now.differingFrom(before);
        if (changed.fields().stream().flatMap(name -> input(name).stream()).anyMatch(Input::isTouched)) {
            return false;
        }
        fill(changed);
        return true;
    }

    /**
     * Takes in what someone else has saved, entry by entry, and says so. What the user has typed stays on top of it.
     *
     * @param stored the type of the record that the refusal is about
     * @param setting knows the labels of what any of the values refer to
     */
    public void catchUp(RecordType<?> stored, StaleException refused, Values before, Values now, InputSetting setting) {
        TheirSave save = new TheirSave(before, now, setting);
        Conflict conflict = new Conflict();
        replace(input -> merged(input, save, conflict));
        refused.problems().stream()
                .filter(problem -> input(String.valueOf(problem.field())).isEmpty())
                .forEach(problem -> conflict.add(Refusals.explain(stored, problem)));
        show(conflict, refused.summary(), save);
    }

    /** Shows again where the inputs clash with a save that they have already {@linkplain #catchUp caught up} with. */
    public void recallClashes(Values before, Values now, InputSetting setting) {
        TheirSave save = new TheirSave(before, now, setting);
        Conflict conflict = new Conflict();
        Values mine = read(now, Input::isTouched, new ArrayList<>());
        inputs.stream()
                .filter(input -> mine.has(input.field().name()))
                .forEach(input -> merge(input, mine.get(input.field().name()), save, conflict));
        if (!conflict.clashes().isEmpty()) {
            show(conflict, Phrase.of("conflict.meanwhile"), save);
        }
    }

    /** What the wanted inputs make of the stored values. One that holds no value is left out and reported. */
    Values read(Values stored, Predicate<Input> wanted, List<Problem> unreadable) {
        Values values = Values.NONE;
        for (Input input : inputs) {
            String name = input.field().name();
            try {
                if (wanted.test(input)) {
                    values = values.with(name, input.appliedTo(stored.get(name)));
                }
            } catch (InvalidException e) {
                unreadable.addAll(e.problems());
            }
        }
        return values;
    }

    void replace(UnaryOperator<Input> replacement) {
        inputs = inputs.stream().map(replacement).toList();
    }

    void clear() {
        refuse(List.of());
    }

    void refuse(List<Phrase> lines) {
        inputs.forEach(input -> input.setErrors(List.of()));
        refusal = lines;
        clashes = List.of();
    }

    void show(RefusalException refused) {
        inputs.forEach(input -> input.blame(refused.problems()));
        Stream<Phrase> homeless = refused.problems().stream()
                .filter(problem -> input(String.valueOf(problem.field())).isEmpty())
                .map(problem -> Refusals.explain(type, problem));
        refusal = Stream.concat(Stream.of(refused.summary()), homeless).toList();
    }

    private void show(Conflict conflict, Phrase summary, TheirSave save) {
        refuse(conflict.linesBelow(summary));
        clashes = conflict.clashes();
        theirSave = save;
    }

    private Optional<TheirSave> undecided() {
        return Clash.anyUndecided(clashes) ? Optional.ofNullable(theirSave) : Optional.empty();
    }

    private Input merged(Input input, TheirSave save, Conflict conflict) {
        Field field = input.field();
        Object base = save.before.get(field.name());
        Object theirs = save.now.get(field.name());
        if (Objects.equals(base, theirs)) {
            return input;
        }
        Object mine = input.isTouched() ? input.appliedTo(base) : base;
        Input merged = Input.of(field, theirs, save.setting);
        merged.enter(Entries.joined(field, merge(input, mine, save, conflict)));
        return merged;
    }

    /** The entries of both. The conflict is told of the other person's. */
    private Map<Object, Object> merge(Input input, @Nullable Object mine, TheirSave save, Conflict conflict) {
        Field field = input.field();
        Object theirs = save.now.get(field.name());
        Merge<Object, Object> merge =
                Merge.of(Entries.of(save.before.get(field.name())), Entries.of(mine), Entries.of(theirs));
        conflict.add(
                input.title(),
                merge.theirChanges(),
                part -> String.join(", ", save.setting.wording().lines(field, part)),
                (key, part) -> setEntry(field, theirs, key, part));
        return merge.result();
    }

    private void setEntry(Field field, @Nullable Object stored, Object key, @Nullable Object part) {
        Input input = input(field.name()).orElseThrow();
        boolean hasEntries = field.kind() == Kind.TEXTS || field.type() == List.class;
        Map<Object, Object> parts = Entries.of(hasEntries ? input.appliedTo(stored) : null);
        parts.compute(key, (same, mine) -> part);
        input.enter(Entries.joined(field, parts));
    }

    private void fill(Values values) {
        replace(input -> {
            String name = input.field().name();
            if (!values.has(name)) {
                return input;
            }
            Input filled = Input.of(input.field(), values.get(name), input.setting());
            filled.setErrors(input.errors());
            return filled;
        });
    }
}
