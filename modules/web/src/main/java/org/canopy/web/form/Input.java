package org.canopy.web.form;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Group;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/** One field of a form. It keeps what was typed, right or wrong, until the form is saved. */
public abstract sealed class Input implements Serializable
        permits TextInput, OptionInput, DateInput, FlagInput, ReferenceInput, TranslatedInput {
    private final Field field;
    private final InputSetting setting;
    private Phrase title;
    private List<Phrase> errors = List.of();

    Input(Field field, InputSetting setting) {
        this.field = field;
        this.setting = setting;
        title = field.title();
    }

    /** An input that suits the field's declaration. */
    public static Input of(Field field, @Nullable Object value, InputSetting setting) {
        return switch (field.kind()) {
            case FLAG -> new FlagInput(field, Boolean.TRUE.equals(value), setting);
            case CHOICE -> new OptionInput(field, value, setting);
            case INSTANT, DAY -> new DateInput(field, value, setting, false);
            case REFERENCE, REFERENCES -> new ReferenceInput(field, value, setting);
            case TEXTS -> new TranslatedInput(field, value instanceof Texts texts ? texts : Texts.NONE, setting);
            default ->
                OptionInput.labelsOf(field, setting).isEmpty()
                        ? new TextInput(field, value, setting)
                        : new OptionInput(field, value, setting);
        };
    }

    /** An input for one value to look for, which may stay empty. */
    public static Input ofCondition(
            Field field, Phrase title, @Nullable Object value, InputSetting setting, boolean endOfRange) {
        Input input = switch (field.kind()) {
            case FLAG -> new OptionInput(field, value, setting);
            case INSTANT -> new DateInput(field, value, setting, endOfRange);
            case TEXTS -> new TextInput(field, value, setting);
            default -> of(field, value, setting);
        };
        input.title = title;
        return input;
    }

    public Field field() {
        return field;
    }

    public Phrase title() {
        return title;
    }

    /** The title of the group of fields that it begins, if it does. */
    public @Nullable Phrase group() {
        return field.annotation(Group.class)
                .map(group -> Phrase.of("group." + group.value()))
                .orElse(null);
    }

    /** Names the component in the {@code c:input} tag that shows it. */
    public abstract String control();

    /** The id of the element that its label leads to, within that tag. */
    public String focus() {
        return control();
    }

    public boolean required() {
        return (field.isRequired() || field.name().equals("pgn")) && !isCondition();
    }

    public @Nullable Phrase hint() {
        return isCondition() ? null : field.hint().orElse(null);
    }

    public List<Phrase> errors() {
        return errors;
    }

    public void setErrors(List<Phrase> errors) {
        this.errors = errors;
    }

    /** Shows those of the problems that are about its field. */
    void blame(List<Problem> problems) {
        errors = problems.stream()
                .filter(problem -> field.name().equals(problem.field()))
                .map(Problem::message)
                .toList();
    }

    /** Empty if nothing was entered, or if it is no value; the errors then say why. */
    public Optional<Object> read() {
        errors = List.of();
        try {
            return Optional.ofNullable(value());
        } catch (InvalidException e) {
            errors = e.problems().stream().map(Problem::message).toList();
            return Optional.empty();
        }
    }

    /** What a field that now has this value is to become. */
    public @Nullable Object appliedTo(@Nullable Object stored) {
        Object value = value();
        return value == null ? field.initial() : value;
    }

    /** Whether the user has changed it. */
    public abstract boolean isTouched();

    /** The texts in its controls, by their {@code data-field}. */
    abstract Map<String, List<String>> typed();

    /** Takes those of the texts that are for its controls. */
    abstract void retype(Map<String, List<String>> typed);

    /** As if the user had typed this value. */
    void enter(@Nullable Object value) {
        retype(of(field, value, setting).typed());
    }

    Optional<String> textIn(Map<String, List<String>> typed) {
        return typed.getOrDefault(field.name(), List.of()).stream().findFirst();
    }

    /** Throws {@link InvalidException} if what was typed is no value. */
    abstract @Nullable Object value();

    InputSetting setting() {
        return setting;
    }

    boolean isCondition() {
        return setting.purpose() == InputSetting.Purpose.FILTER;
    }
}
