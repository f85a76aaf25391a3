package org.canopy.can.text;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * Something to tell a person, not yet in their language.
 *
 * @param key of a line in the {@link Phrasebook}
 * @param arguments fill its {0}, {1} and so on; a phrase among them is translated too
 */
public record Phrase(String key, List<Object> arguments) implements Serializable {
    public static Phrase of(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }

    public String in(Locale locale) {
        return Phrasebook.of(locale).say(this);
    }

    @Override
    public String toString() {
        return in(Locale.ENGLISH);
    }
}
