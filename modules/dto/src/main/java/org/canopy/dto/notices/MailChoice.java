package org.canopy.dto.notices;

import java.util.Map;
import java.util.stream.Stream;
import org.canopy.dto.schema.Notation;

/** How a user wants their notices by mail. */
public enum MailChoice {
    AT_ONCE,
    DAILY,
    NEVER;

    /** The name of the preference that holds it. */
    public static final String PREFERENCE = "mail";

    /** That of the language in which the user last saw the pages. */
    public static final String LANGUAGE = "mail-language";

    public static MailChoice in(Map<String, String> preferences) {
        return Stream.of(values())
                .filter(choice -> Notation.code(choice).equals(preferences.get(PREFERENCE)))
                .findFirst()
                .orElse(AT_ONCE);
    }
}
