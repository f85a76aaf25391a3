package org.canopy.dto.exchange;

import org.canopy.dto.history.Moment;
import org.jspecify.annotations.Nullable;

/**
 * How to write a file.
 *
 * @param conforming repairs what strict tools refuse
 * @param encoding null for that of the imported file
 * @param language of the comments; null for the company's default language
 */
public record ExportOptions(
        boolean conforming,
        @Nullable String encoding,
        @Nullable String language,
        Moment moment) {
    public static final ExportOptions DEFAULT = new ExportOptions(false, null, null, Moment.NOW);
}
