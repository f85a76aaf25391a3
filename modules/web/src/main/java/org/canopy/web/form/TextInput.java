package org.canopy.web.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.jspecify.annotations.Nullable;

/** Whatever is entered as one text: names, numbers, a choice among a few, and lists with an entry on each line. */
public final class TextInput extends Input {
    public record Option(String code, Phrase title) {}

    private final InputSetting setting;
    private final String original;
    private String text;

    TextInput(Field field, @Nullable Object value, InputSetting setting) {
        super(field);
        this.setting = setting;
        String shown = value instanceof Enum<?> choice
                ? Notation.code(choice)
                : String.join("\n", setting.wording().lines(field, value));
        original = field.kind() == Kind.STRUCTURE ? Typed.lineEnds(shown) : shown.replaceAll("[\r\n]", "");
        text = original;
    }

    @Override
    public String control() {
        return switch (field().kind()) {
            case CHOICE -> "radio";
            case STRUCTURE -> "lines";
            default -> field().isSecret() ? "secret" : "text";
        };
    }

    /** An empty password keeps the old one. */
    @Override
    public boolean required() {
        return super.required() && (setting.newRecord() || !field().isSecret());
    }

    @Override
    public @Nullable Phrase hint() {
        return field().isSecret() && !setting.newRecord() ? Phrase.of("form.keepSecret") : super.hint();
    }

    public boolean numeric() {
        return field().kind() == Kind.INTEGER || field().kind() == Kind.DECIMAL;
    }

    public List<Option> options() {
        return field().kind() != Kind.CHOICE
                ? List.of()
                : field().choices().stream()
                        .map(choice -> new Option(Notation.code(choice), Notation.title(choice)))
                        .toList();
    }

    @Override
    boolean isTouched() {
        return !text.equals(original);
    }

    @Override
    @Nullable
    Object value() {
        return Typed.value(field(), text, setting.locale());
    }

    public String getText() {
        return text;
    }

    public void setText(@Nullable String text) {
        this.text = Typed.lineEnds(requireNonNullElse(text, ""));
    }
}
