package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to make buses of files.
 *
 * @param matrix for each sheet that has no choice of its own
 * @param choices what a user has said in the preview, by {@link SiteImportReport.Bus#source}
 * @param guided whether a page is showing the result. Open questions then get proposals, and a faulty file is left out
 */
public record SiteImportOptions(
        Mode mode,
        MatrixOptions matrix,
        @Nullable String encoding,
        @Nullable String language,
        Map<String, Choice> choices,
        boolean guided)
        implements Serializable {
    /** What happens where the site has a bus of that name, or has none. */
    public enum Mode {
        /** Each network gets a new bus, under a free name. */
        CREATE,
        /** Each replaces that of the bus of its name, which must be there. */
        UPDATE,
        BOTH
    }

    /**
     * About one network.
     *
     * @param busType a name; empty for none, and null for the one that fits
     */
    public record Choice(
            boolean wanted,
            @Nullable String name,
            @Nullable String busType,
            @Nullable MatrixOptions matrix) implements Serializable {
        public static final Choice NONE = new Choice(true, null, null, null);
    }
}
