package org.canopy.web.form;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;

/** A field's declared limits, for the tests of the same names in checks.js. They say what the manager would say. */
public final class BrowserRules {
    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());

    private final Field field;
    private final Locale locale;
    private final JsonArrayBuilder rules = JSON.createArrayBuilder();

    public BrowserRules(Field field, Locale locale) {
        this.field = field;
        this.locale = locale;
    }

    public JsonArray toJson(boolean required) {
        if (required) {
            add("required", "", "invalid.required");
        }
        if (field.kind() == Kind.INTEGER) {
            add("pattern", "[+-]?\\d+|0[xX][\\da-fA-F]+|[\\da-fA-F]+[hH]", "invalid.integer");
        } else if (field.kind() == Kind.DECIMAL) {
            add("pattern", "[+-]?[\\d.,]+([eE][+-]?\\d+)?", "invalid.decimal");
        }
        field.annotation(Size.class).ifPresent(size -> {
            add("minLength", size.min(), "invalid.tooShort");
            add("maxLength", size.max(), "invalid.tooLong");
        });
        field.annotation(Min.class).ifPresent(min -> add("min", min.value(), "invalid.min"));
        field.annotation(Max.class).ifPresent(max -> add("max", max.value(), "invalid.max"));
        field.annotation(Positive.class).ifPresent(positive -> add("positive", "", "invalid.positive"));
        field.annotation(Email.class).ifPresent(mail -> add("pattern", ".+@.+", "invalid.mail"));
        field.annotation(Pattern.class).ifPresent(pattern -> add("pattern", pattern.regexp(), pattern.message()));
        return rules.build();
    }

    private void add(String test, Object limit, String phraseKey) {
        rules.add(JSON.createObjectBuilder()
                .add("test", test)
                .add("limit", limit.toString())
                .add("message", Phrase.of(phraseKey, limit).in(locale)));
    }
}
