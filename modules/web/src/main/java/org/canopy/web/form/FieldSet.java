package org.canopy.web.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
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
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.conflict.Clash;
import org.canopy.web.conflict.Conflict;
import org.canopy.web.draft.Draft;
import org.canopy.web.frame.Refusals;
import org.jspecify.annotations.Nullable;

/** Inputs that are sent together, and what was said against them. They keep what was typed. */
public final class FieldSet implements Serializable {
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
        return undecided().map(save -> save.before().get("version")).orElse(null);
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
        clear();
        fill(values);
        undecided().ifPresent(this::remindOf);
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
        Optional<TheirSave> sinceEarlier =
                undecided().map(earlier -> new TheirSave(earlier.before(), now, earlier.setting()));
        Conflict conflict = new Conflict();
        replace(input -> save.mergedInto(input, conflict, this));
        sinceEarlier.ifPresent(both -> recall(both, conflict));
        refused.problems().stream()
                .filter(problem -> input(String.valueOf(problem.field())).isEmpty())
                .forEach(problem -> conflict.add(Refusals.explain(stored, problem)));
        refuse(conflict.linesBelow(refused.summary()));
        clashes = conflict.clashes();
        theirSave = sinceEarlier.orElse(save);
    }

    /** Shows again where the inputs clash with a save that they have already {@linkplain #catchUp caught up} with. */
    public void recallClashes(Values before, Values now, InputSetting setting) {
        remindOf(new TheirSave(before, now, setting));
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

    /** Clashes stay until they are decided, or the form is saved. */
    void clear() {
        refuse(List.of());
    }

    void refuse(List<Phrase> lines) {
        inputs.forEach(input -> input.setErrors(List.of()));
        refusal = lines;
    }

    void show(RefusalException refused) {
        inputs.forEach(input -> input.blame(refused.problems()));
        Stream<Phrase> homeless = refused.problems().stream()
                .filter(problem -> input(String.valueOf(problem.field())).isEmpty())
                .map(problem -> Refusals.explain(type, problem));
        refusal = Stream.concat(Stream.of(refused.summary()), homeless).toList();
        undecided().ifPresentOrElse(this::remindOf, () -> clashes = List.of());
    }

    private void remindOf(TheirSave save) {
        Conflict conflict = new Conflict();
        recall(save, conflict);
        refusal = conflict.reminderBelow(refusal);
        clashes = conflict.clashes();
        theirSave = save;
    }

    private void recall(TheirSave save, Conflict conflict) {
        inputs.stream().filter(Input::isTouched).forEach(input -> save.recall(input, conflict, this));
    }

    private Optional<TheirSave> undecided() {
        return Clash.anyUndecided(clashes) ? Optional.ofNullable(theirSave) : Optional.empty();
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
