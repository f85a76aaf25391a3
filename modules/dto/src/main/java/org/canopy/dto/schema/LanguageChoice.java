package org.canopy.dto.schema;

import java.io.Serializable;

/**
 * The languages to read texts in.
 *
 * @param fallback the company's default language
 */
public record LanguageChoice(String preferred, String fallback) implements Serializable {
    /** Where the language makes no difference. */
    public static final LanguageChoice ANY = new LanguageChoice("", "");

    public LanguageChoice preferring(String language) {
        return new LanguageChoice(language, fallback);
    }
}
