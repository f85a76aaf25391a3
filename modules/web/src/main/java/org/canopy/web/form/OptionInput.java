package org.canopy.web.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.jspecify.annotations.Nullable;

/** One of a few values: radio buttons in a form, and a list that starts with "any" in a filter. */
public final class OptionInput extends Input {
    public record Option(String code, Phrase title) {}

    private final String original;
    private String code;

    OptionInput(Field field, @Nullable Object value, InputSetting setting) {
        super(field, setting);
        original = value == null ? "" : Notation.text(value);
        code = original;
    }

    @Override
    public String control() {
        return isCondition() ? "select" : "radio";
    }

    public List<Option> options() {
        Stream<Option> values = field().kind() == Kind.FLAG
                ? Stream.of(new Option("true", Phrase.of("value.yes")), new Option("false", Phrase.of("value.no")))
                : field().choices().stream().map(choice -> new Option(Notation.code(choice), Notation.title(choice)));
        return (isCondition() ? Stream.concat(Stream.of(new Option("", Phrase.of("filter.any"))), values) : values)
                .toList();
    }

    @Override
    Map<String, List<String>> typed() {
        return Map.of(field().name(), List.of(code));
    }

    @Override
    void retype(Map<String, List<String>> typed) {
        textIn(typed).ifPresent(this::setCode);
    }

    @Override
    public boolean isTouched() {
        return !code.equals(original);
    }

    @Override
    @Nullable
    Object value() {
        return code.isEmpty() ? null : field().parse(code);
    }

    public String getCode() {
        return code;
    }

    public void setCode(@Nullable String code) {
        this.code = requireNonNullElse(code, "");
    }
}
