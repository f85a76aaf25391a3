package org.canopy.managers.sheets;

import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table's spreadsheet.
 *
 * @param language for a translated text, which has a column for each
 */
public record SheetColumn(Field field, @Nullable LanguageDto language) {
    /** Such as {@code name} or {@code description.de}. */
    public String key() {
        return language == null ? field.name() : field.name() + "." + language.tag();
    }

    public Phrase title() {
        return language == null ? field.title() : Phrase.of("sheet.inLanguage", field.title(), language.tag());
    }

    /** Its key, and its title in every language of the interface, with or without what stands in brackets. */
    Stream<String> headings() {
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

    private static Stream<String> languageNames(LanguageDto language) {
        return Stream.concat(
                Stream.of(language.tag(), language.name()),
                Phrasebook.LANGUAGES.stream().map(Locale.forLanguageTag(language.tag())::getDisplayName));
    }
}
