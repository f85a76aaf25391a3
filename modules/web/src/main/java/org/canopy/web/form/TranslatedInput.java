package org.canopy.web.form;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/** A text with a box for each of the company's languages. */
public final class TranslatedInput extends Input {
    public static final class Translation implements Serializable {
        private final LanguageDto language;
        private final String original;
        private String text;

        Translation(LanguageDto language, String text) {
            this.language = language;
            this.original = Typed.lineEnds(text);
            this.text = original;
        }

        public LanguageDto language() {
            return language;
        }

        public String getText() {
            return text;
        }

        public void setText(String text) {
            this.text = Typed.lineEnds(text);
        }

        public boolean isTouched() {
            return !text.strip().equals(original.strip());
        }
    }

    private final Texts original;
    private final List<Translation> translations;

    TranslatedInput(Field field, Texts texts, InputSetting setting) {
        super(field, setting);
        original = texts;
        translations = setting.languages().stream()
                .map(language -> new Translation(language, texts.byLanguage().getOrDefault(language.tag(), "")))
                .toList();
    }

    public List<Translation> translations() {
        return translations;
    }

    public String nameOf(Translation translation) {
        return field().name() + "." + translation.language.tag();
    }

    @Override
    public String control() {
        return "translations";
    }

    @Override
    public String focus() {
        return "translations:0:text";
    }

    @Override
    Map<String, List<String>> typed() {
        return translations.stream().collect(toMap(this::nameOf, translation -> List.of(translation.text)));
    }

    @Override
    void retype(Map<String, List<String>> typed) {
        translations.forEach(translation ->
                typed.getOrDefault(nameOf(translation), List.of()).forEach(translation::setText));
    }

    @Override
    public boolean isTouched() {
        return translations.stream().anyMatch(Translation::isTouched);
    }

    @Override
    Texts value() {
        return appliedTo(original);
    }

    /** Leaves the languages that the user has not touched exactly as they are. */
    @Override
    public Texts appliedTo(@Nullable Object stored) {
        Texts texts = stored instanceof Texts present ? present : Texts.NONE;
        for (Translation translation : translations) {
            if (translation.isTouched()) {
                texts = texts.with(translation.language.tag(), translation.text.strip());
            }
        }
        return texts;
    }
}
