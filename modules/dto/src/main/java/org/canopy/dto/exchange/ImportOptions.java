package org.canopy.dto.exchange;

import java.io.Serializable;
import org.canopy.can.network.StartBitConvention;
import org.jspecify.annotations.Nullable;

/**
 * How to take a file in.
 *
 * @param motorolaStartBit for a matrix that says only Motorola; null to refuse that
 * @param addOnly keeps what the file lacks, instead of deleting it
 * @param encoding null to detect it
 * @param language of the file's comments; null for the company's default language
 */
public record ImportOptions(
        FileFormat format,
        @Nullable StartBitConvention motorolaStartBit,
        boolean addOnly,
        @Nullable String encoding,
        @Nullable String language,
        @Nullable MergeOptions merge)
        implements Serializable {
    public static final ImportOptions DEFAULT = new ImportOptions(false, null, null);

    public ImportOptions(boolean addOnly, @Nullable String encoding, @Nullable String language) {
        this(FileFormat.DBC, null, addOnly, encoding, language, null);
    }
}
