package org.canopy.formats.settings;

import java.util.Locale;

/** The three spellings of a settings file. */
public enum SettingsFormat {
    CSV("text/csv"),
    JSON("application/json"),
    XML("application/xml");

    private final String mediaType;

    SettingsFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** In UTF-8. The same settings always give the same bytes. */
    public byte[] write(Settings settings) {
        return switch (this) {
            case CSV -> CsvSettingsWriter.write(settings);
            case JSON -> JsonSettingsWriter.write(settings);
            case XML -> XmlSettingsWriter.write(settings);
        };
    }
}
