package org.canopy.dto.exchange;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How to take a file in.
 *
 * @param addOnly keeps what the file lacks, instead of deleting it
 * @param encoding null to detect it
 * @param language of the file's comments; null for the company's default language
 */
public record ImportOptions(
        boolean addOnly,
        @Nullable String encoding,
        @Nullable String language,
        @Nullable MergeOptions merge) implements Serializable {
    public static final ImportOptions DEFAULT = new ImportOptions(false, null, null);

    public ImportOptions(boolean addOnly, @Nullable String encoding, @Nullable String language) {
        this(addOnly, encoding, language, null);
    }
}
