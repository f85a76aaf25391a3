package org.canopy.dto.schema;

import java.io.Serializable;

/**
 * The languages to read texts in.
 *
 * @param fallback the company's default language
 */
public record LanguageChoice(String preferred, String fallback) implements Serializable {
    public LanguageChoice preferring(String language) {
        return new LanguageChoice(language, fallback);
    }
}
