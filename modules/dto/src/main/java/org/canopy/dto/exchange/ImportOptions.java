package org.canopy.dto.exchange;

import java.io.Serializable;
import org.canopy.can.network.StartBitConvention;
import org.jspecify.annotations.Nullable;

/**
 * How to take a file in.
 *
 *
 * @param addOnly keeps what the file lacks, instead of deleting it
 * @param encoding null to detect it
 * @param language of the file's comments; null for the company's default language
 */
public record ImportOptions(
        FileFormat format,
        MatrixOptions matrix,
        boolean addOnly,
        SameId sameId,
        @Nullable String encoding,
        @Nullable String language,
        @Nullable MergeOptions merge)
        implements Serializable {
    /** What becomes of a message that is added under the id of one with another name. */
    public enum SameId {
        /** One message with the file's name and the signals of both. */
        COMBINE,
        KEEP,
        TAKE
    }

    public static final ImportOptions DEFAULT = new ImportOptions(false, null, null);

    public ImportOptions(boolean addOnly, @Nullable String encoding, @Nullable String language) {
        this(FileFormat.DBC, null, addOnly, encoding, language, null);
    }

    public ImportOptions(
            FileFormat format,
            @Nullable StartBitConvention motorolaStartBit,
            boolean addOnly,
            @Nullable String encoding,
            @Nullable String language,
            @Nullable MergeOptions merge) {
        this(
                format,
                MatrixOptions.NONE.answering(null, motorolaStartBit),
                addOnly,
                SameId.COMBINE,
                encoding,
                language,
                merge);
    }
}
