package org.canopy.dto.exchange;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Says which preview a user has confirmed. The write is refused if it would be another by now.
 *
 * @param plan the preview's, which changes with anything that it lists or builds on
 * @param baseRevision for scripts that ask for more: that the buses have not changed at all
 */
public record PreviewToken(@Nullable String plan, @Nullable Long baseRevision) implements Serializable {
    /** For a write without a preview. */
    public static final PreviewToken NONE = new PreviewToken(null, null);

    public static PreviewToken of(@Nullable String plan) {
        return new PreviewToken(plan, null);
    }
}
