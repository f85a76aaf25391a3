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
 * @param profile the name of the site's profile in whose layout a matrix is written; null for Canopy's own
 * @param variantId for only what this variant has; null for all options
 */
public record ExportOptions(
        FileFormat format,
        @Nullable Long nodeId,
        boolean conforming,
        @Nullable String encoding,
        @Nullable String language,
        Moment moment,
        @Nullable String profile,
        @Nullable Long variantId) {
    public static final ExportOptions DEFAULT = new ExportOptions(false, null, null, Moment.NOW);

    public ExportOptions(boolean conforming, @Nullable String encoding, @Nullable String language, Moment moment) {
        this(FileFormat.DBC, null, conforming, encoding, language, moment, null, null);
    }

    public ExportOptions(
            FileFormat format,
            @Nullable Long nodeId,
            boolean conforming,
            @Nullable String encoding,
            @Nullable String language,
            Moment moment) {
        this(format, nodeId, conforming, encoding, language, moment, null, null);
    }
}
