package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.canopy.can.network.CanId;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.TagList;
import org.canopy.dto.schema.Texts;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.SheetCell;
import org.jspecify.annotations.Nullable;

/** Values as cells, in a form that {@link Reading} takes back. */
record Spelling(Locale locale, BiFunction<Field, Long, String> names) {
    SheetCell of(SheetColumn column, @Nullable Object value) {
        Field field = column.field();
        if (value == null || (field.isBookkeeping() && value.equals(field.initial()))) {
            return SheetCell.EMPTY;
        }
        return switch (field.kind()) {
            case TEXTS ->
                SheetCell.of(((Texts) value)
                        .byLanguage()
                        .getOrDefault(requireNonNull(column.language()).tag(), ""));
            case INTEGER ->
                field.isHex()
                        ? SheetCell.of(CanId.hex(((Number) value).longValue()))
                        : SheetCell.of(((Number) value).longValue());
            case DECIMAL -> SheetCell.of((BigDecimal) value);
            case FLAG ->
                SheetCell.of(
                        Phrase.of(value.equals(true) ? "value.yes" : "value.no").in(locale));
            case CHOICE -> SheetCell.of(Notation.title((Enum<?>) value).in(locale));
            case REFERENCE, REFERENCES -> SheetCell.of(namesOf(field, value));
            case TAGS -> SheetCell.of(TagList.text((List<?>) value));
            case TEXT, DAY, INSTANT, STRUCTURE -> SheetCell.of(textOf(value));
        };
    }

    /** For the values that are the same in every language. */
    static String textOf(Object value) {
        if (value instanceof List<?> entries) {
            return entries.stream()
                    .map(entry ->
                            entry instanceof ValueLabel label ? Lines.ofLabels(List.of(label)) : ValueText.of(entry))
                    .collect(joining("\n"));
        }
        return value.toString();
    }

    /** What the cell of a reference or a list of them says. */
    String namesOf(Field reference, @Nullable Object value) {
        return joined(new FieldValue(reference, value)
                .referencedIds().stream().map(id -> names.apply(reference, id)).toList());
    }

    private static String joined(List<String> names) {
        return String.join(
                names.stream().anyMatch(name -> name.contains(",") || name.contains(";")) ? "\n" : ", ", names);
    }
}
