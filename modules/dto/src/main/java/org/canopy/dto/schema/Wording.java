package org.canopy.dto.schema;

import java.io.Serializable;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.jspecify.annotations.Nullable;

/**
 * Values as people read them in their language.
 *
 * @param definitions those of the bus that the values are on, for the labels and defaults of attributes
 */
public record Wording(LanguageChoice languages, Labels labels, Definitions definitions) implements Serializable {
    public Wording(LanguageChoice languages, Labels labels) {
        this(languages, labels, Definitions.NONE);
    }

    public String text(Field field, @Nullable Object value) {
        return value instanceof Texts texts ? texts.in(languages) : String.join(", ", lines(field, value));
    }

    /** One line for each entry of a list and each translation of a text; none for an empty value. */
    public List<String> lines(Field field, @Nullable Object value) {
        if (value == null || value.equals("")) {
            return List.of();
        } else if (value instanceof Texts texts) {
            return texts.byLanguage().entrySet().stream()
                    .map(text -> text.getKey() + ": " + text.getValue())
                    .toList();
        } else if (value instanceof Definitions all) {
            return new DefinitionsWording(locale()).lines(all);
        } else if (value instanceof List<?> tags && field.kind() == Kind.TAGS) {
            return tags.isEmpty() ? List.of() : List.of(TagList.text(tags));
        } else if (value instanceof List<?> entries) {
            return entries.stream().map(entry -> single(field, entry)).toList();
        }
        return List.of(single(field, value));
    }

    /** What holds for a record that lacks the field's attribute. Numbers that name something, such as an SPN, have no default. */
    public Optional<String> defaultOf(Field field) {
        return field.dbcAttribute()
                .filter(any -> field.kind() == Kind.TEXT
                        || field.annotation(InAttribute.class).isEmpty())
                .flatMap(definitions::definitionOf)
                .flatMap(definition -> Optional.ofNullable(definition.defaultValue())
                        .map(preset -> preset.number() && !definition.enumeration()
                                ? decimal(new BigDecimal(preset.text()))
                                : definition.textOf(preset)))
                .filter(text -> !text.isEmpty());
    }

    public String decimal(BigDecimal number) {
        return Decimals.text(number)
                .replace('.', DecimalFormatSymbols.getInstance(locale()).getDecimalSeparator());
    }

    private String single(Field field, Object value) {
        if (value instanceof Long id && field.reference().isPresent()) {
            return labels.of(field.target(), id);
        } else if (value instanceof BigDecimal number) {
            return decimal(number);
        } else if (value instanceof Number number && field.isHex()) {
            return CanId.hex(number.longValue());
        } else if (value instanceof Boolean flag) {
            return Phrase.of(flag ? "value.yes" : "value.no").in(locale());
        } else if (value instanceof Enum<?> choice) {
            return Notation.title(choice).in(locale());
        } else if (value instanceof Phrase phrase) {
            return phrase.in(locale());
        } else if (value instanceof Attribute attribute) {
            return ValueText.of(definitions.labelled(List.of(attribute)));
        }
        return ValueText.of(value);
    }

    private Locale locale() {
        return Phrasebook.closestLanguage(Locale.forLanguageTag(languages.preferred()));
    }
}
