package org.canopy.formats.settings;

import java.nio.charset.Charset;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads a settings file in any of its formats. */
public final class SettingsReader {
    private SettingsReader() {}

    @SuppressWarnings("DoNotCallSuggester")
    public static Settings read(byte[] content, @Nullable Charset named, Warnings warnings) {
        throw new UnsupportedOperationException();
    }
}
