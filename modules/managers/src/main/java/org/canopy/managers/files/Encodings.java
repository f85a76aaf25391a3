package org.canopy.managers.files;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** Whether no reader would find out that a file is in it, since not even its ASCII is ASCII. */
    public static boolean needsMark(Charset charset) {
        return !Arrays.equals("A".getBytes(charset), new byte[] {'A'});
    }

    public static boolean isAscii(byte[] content) {
        return IntStream.range(0, content.length).allMatch(index -> content[index] > 0);
    }
}
