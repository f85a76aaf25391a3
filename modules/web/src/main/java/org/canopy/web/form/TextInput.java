package org.canopy.web.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.TagList;
import org.jspecify.annotations.Nullable;

/** Whatever is typed as one text: names, numbers, passwords, and lists with an entry on each line. */
public final class TextInput extends Input {
    private final String original;
    private String text;

    TextInput(Field field, @Nullable Object value, InputSetting setting) {
        super(field, setting);
        String shown = String.join("\n", setting.wording().lines(field, value));
        // As the browser will send it back, so that it does not count as a change.
        original = hasLines(field) ? Typed.lineEnds(shown) : shown.replaceAll("[\r\n]", "");
        text = original;
    }

    @Override
    public String control() {
        return hasLines(field()) ? "lines" : field().isSecret() ? "secret" : "text";
    }

    @Override
    public boolean required() {
        return super.required() && !keepsSecretIfEmpty();
    }

    @Override
    public @Nullable Phrase hint() {
        return keepsSecretIfEmpty() ? Phrase.of("form.keepSecret") : super.hint();
    }

    public boolean numeric() {
        return field().kind() == Kind.INTEGER || field().kind() == Kind.DECIMAL;
    }

    /** What the browser checks before the manager does, as JSON. */
    public String rules() {
        return isCondition()
                ? "[]"
                : new BrowserRules(field(), setting().locale())
                        .toJson(required())
                        .toString();
    }

    @Override
    Map<String, List<String>> typed() {
        return Map.of(field().name(), List.of(text));
    }

    @Override
    void retype(Map<String, List<String>> typed) {
        textIn(typed).ifPresent(this::setText);
    }

    @Override
    public boolean isTouched() {
        return !text.equals(original);
    }

    @Override
    @Nullable
    Object value() {
        // A filter looks for one tag.
        return isCondition() && field().kind() == Kind.TAGS
                ? TagList.read(text).stream().findFirst().orElse(null)
                : Typed.value(field(), text, setting().locale());
    }

    private static boolean hasLines(Field field) {
        return field.kind() == Kind.STRUCTURE || field.isMultiline();
    }

    private boolean keepsSecretIfEmpty() {
        return field().isSecret() && setting().purpose() == InputSetting.Purpose.CHANGE;
    }

    public String getText() {
        return text;
    }

    public void setText(@Nullable String text) {
        this.text = Typed.lineEnds(requireNonNullElse(text, ""));
    }
}
