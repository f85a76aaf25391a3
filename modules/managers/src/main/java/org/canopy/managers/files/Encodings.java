package org.canopy.managers.files;

import java.nio.charset.Charset;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.formats.TextStyle;
import org.jspecify.annotations.Nullable;

public final class Encodings {
    private Encodings() {}

    public static @Nullable Charset named(@Nullable String name) {
        if (name == null) {
            return null;
        }
        return TextStyle.charsetNamed(name)
                .orElseThrow(
                        () -> new InvalidException(Problem.inField("encoding", Phrase.of("invalid.encoding", name))));
    }
}
