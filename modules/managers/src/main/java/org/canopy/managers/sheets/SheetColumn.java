package org.canopy.managers.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table's spreadsheet.
 *
 * @param language for a translated text, which has a column for each
 */
public record SheetColumn(Field field, @Nullable LanguageDto language) {
    /** The column in which an export says which record a row is, and from which state. */
    static SheetColumn stampOf(RecordType<?> type) {
        return new SheetColumn(type.field("version"), null);
    }

    /** A record's stored values, and its derived ones among these columns. The records have its bus. */
    static <D extends Dto> Values valuesOf(RecordType<D> type, D record, List<SheetColumn> columns, Records records) {
        Map<String, @Nullable Object> values =
                new LinkedHashMap<>(type.valuesOf(record).byField());
        columns.stream()
                .map(SheetColumn::field)
                .filter(Field::isDerived)
                .forEach(field -> values.put(
                        field.name(),
                        field.valueIn(
                                record,
                                () -> records.get(BusDto.class, ((Attributed) record).busId())
                                        .definitions())));
        return new Values(values);
    }

    boolean isStamp() {
        return field.name().equals("version");
    }

    /** Such as {@code name} or {@code description.de}. */
    public String key() {
        if (isStamp()) {
            return "exportedState";
        }
        return language == null ? field.name() : field.name() + "." + language.tag();
    }

    /** Of a translated text, that in its language. */
    @Nullable
    Object valueIn(Values values) {
        Object value = values.get(field.name());
        return language != null && value instanceof Texts texts
                ? texts.byLanguage().getOrDefault(language.tag(), "")
                : value;
    }

    public Phrase title() {
        if (isStamp()) {
            return Phrase.of("sheet.stamp");
        }
        if (isAnyAttribute()) {
            return Phrase.of("sheet.attribute", field.title());
        }
        return language == null ? field.title() : Phrase.of("sheet.inLanguage", field.title(), language.tag());
    }

    /** Its key, and its title in every language of the interface, with or without what stands in brackets. */
    Stream<String> headings() {
        if (isStamp() || isAnyAttribute()) {
            return Stream.concat(
                    Stream.of(field.dbcAttribute().orElse(key())),
                    Phrasebook.LANGUAGES.stream().map(title()::in));
        }
        Stream<String> names = Stream.concat(
                Stream.of(field.name(), field.attribute()),
                Phrasebook.LANGUAGES.stream()
                        .map(field.title()::in)
                        .flatMap(title -> Stream.of(title, title.replaceFirst("\\(.*", ""))));
        return language == null
                ? names
                : names.flatMap(name -> Stream.concat(
                                languageNames(language), Stream.of("").filter(bare -> language.companyDefault()))
                        .map(ending -> name + ending));
    }

    /** The attribute that a heading says it is, which needs no bus to know it. */
    static Optional<String> attributeIn(String heading) {
        return Phrasebook.LANGUAGES.stream()
                .map(Phrase.of("sheet.attribute", "")::in)
                .filter(heading::startsWith)
                .findFirst()
                .map(start -> heading.substring(start.length()).strip());
    }

    private boolean isAnyAttribute() {
        return field.component().getDeclaringRecord() == AttributeFields.class;
    }

    private static Stream<String> languageNames(LanguageDto language) {
        return Stream.concat(
                Stream.of(language.tag(), language.name()),
                Phrasebook.LANGUAGES.stream().map(Locale.forLanguageTag(language.tag())::getDisplayName));
    }
}
