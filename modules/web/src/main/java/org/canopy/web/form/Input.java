package org.canopy.web.form;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/** One field of a form. It keeps what was typed, right or wrong, until the form is saved. */
public abstract sealed class Input implements Serializable
        permits TextInput, FlagInput, ReferenceInput, TranslatedInput {
    private final Field field;
    private List<Phrase> errors = List.of();

    Input(Field field) {
        this.field = field;
    }

    /** An input that suits the field's declaration. */
    static Input of(Field field, @Nullable Object value, InputSetting setting) {
        return switch (field.kind()) {
            case FLAG -> new FlagInput(field, Boolean.TRUE.equals(value));
            case REFERENCE, REFERENCES -> new ReferenceInput(field, value, setting);
            case TEXTS -> new TranslatedInput(field, value instanceof Texts texts ? texts : Texts.NONE, setting);
            default -> new TextInput(field, value, setting);
        };
    }

    public Field field() {
        return field;
    }

    /** Names the component in the {@code c:input} tag that shows it. */
    public abstract String control();

    /** The id of the element that its label leads to, within that tag. */
    public String focus() {
        return switch (control()) {
            case "reference", "references" -> control() + "_input";
            case "translations" -> "translations:0:text";
            default -> control();
        };
    }

    /** Whether the user has changed it. */
    abstract boolean isTouched();

    /** Throws {@link InvalidException} if what was typed is no value. */
    abstract @Nullable Object value();

    public boolean required() {
        return field.isRequired();
    }

    public @Nullable Phrase hint() {
        return field.hint().orElse(null);
    }

    public List<Phrase> errors() {
        return errors;
    }

    void setErrors(List<Phrase> errors) {
        this.errors = errors;
    }
}
