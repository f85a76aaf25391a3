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
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.frame.Refusals;

/** Inputs that are sent together, and what was said against them. They keep what was typed. */
public final class FieldSet implements Serializable {
    private final RecordType<?> type;
    private List<Input> inputs;
    private List<Phrase> refusal = List.of();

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

    /** Puts these values in the place of what was typed for them. The other inputs keep theirs. */
    public void overwrite(Values values) {
        clear();
        fill(values);
    }

    /** The inputs that the user has not changed take these values, so that sending them undoes nobody's work. */
    public void follow(Values stored) {
        fill(stored.only(name -> input(name).filter(Input::isTouched).isEmpty()));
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
    }

    void show(RefusalException refused) {
        inputs.forEach(input -> input.blame(refused.problems()));
        Stream<Phrase> homeless = refused.problems().stream()
                .filter(problem -> input(String.valueOf(problem.field())).isEmpty())
                .map(problem -> Refusals.explain(type, problem));
        refusal = Stream.concat(Stream.of(refused.summary()), homeless).toList();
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
