package org.canopy.web.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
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
        return isCondition() || field().isNullable() ? "select" : "radio";
    }

    public List<Option> options() {
        Stream<Option> values = switch (field().kind()) {
            case FLAG ->
                Stream.of(new Option("true", Phrase.of("value.yes")), new Option("false", Phrase.of("value.no")));
            case CHOICE ->
                field().choices().stream().map(choice -> new Option(Notation.code(choice), Notation.title(choice)));
            // A file may have put the stored value outside its enumeration.
            default ->
                Stream.concat(
                                labelsOf(field(), setting()).stream(),
                                Stream.of(original).filter(label -> !label.isEmpty()))
                        .distinct()
                        .map(label -> new Option(label, Phrase.of("value.itself", label)));
        };
        return (control().equals("select") ? Stream.concat(Stream.of(new Option("", titleOfNone())), values) : values)
                .toList();
    }

    /** Empty unless the field is an enumerated attribute. */
    static List<String> labelsOf(Field field, InputSetting setting) {
        return field.definitionIn(setting.wording().definitions())
                .filter(any -> field.kind() == Kind.TEXT)
                .map(AttributeDefinition::labels)
                .orElse(List.of());
    }

    private Phrase titleOfNone() {
        return isCondition()
                ? Phrase.of("filter.any")
                : setting()
                        .wording()
                        .defaultOf(field())
                        .map(text -> Phrase.of("attributes.default", text))
                        .orElse(Phrase.of("value.itself", ""));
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
