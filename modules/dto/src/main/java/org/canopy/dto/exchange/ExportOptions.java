package org.canopy.dto.exchange;

import org.canopy.dto.history.Moment;
import org.jspecify.annotations.Nullable;

/**
 * How to write a file.
 *
 * @param nodeId for only what this node sends and receives; null for all
 * @param conforming repairs what strict tools refuse
 * @param encoding null for that of the imported file
 * @param language of the comments; null for the company's default language
 */
public record ExportOptions(
        FileFormat format,
        @Nullable Long nodeId,
        boolean conforming,
        @Nullable String encoding,
        @Nullable String language,
        Moment moment) {
    public static final ExportOptions DEFAULT = new ExportOptions(false, null, null, Moment.NOW);

    public ExportOptions(boolean conforming, @Nullable String encoding, @Nullable String language, Moment moment) {
        this(FileFormat.DBC, null, conforming, encoding, language, moment);
    }
}
