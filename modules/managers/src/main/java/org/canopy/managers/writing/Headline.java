package org.canopy.managers.writing;

import org.canopy.dto.history.Deed;
import org.canopy.dto.history.Subject;
import org.jspecify.annotations.Nullable;

/**
 * What the change log says that an action was.
 *
 * @param source the release, revision or bus that it draws on
 * @param about the record that it is about, if that is not simply its bus
 */
public record Headline(
        Deed deed, String source, String fileName, @Nullable Subject about) {
    public static Headline of(Deed deed, String source) {
        return new Headline(deed, source, "", null);
    }

    public static Headline ofImport(String fileName) {
        return new Headline(Deed.IMPORTED, "", fileName, null);
    }
}
