package org.canopy.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;

/** How a text file is laid down in bytes. An export follows the style of the import. */
public record TextStyle(Charset charset, boolean byteOrderMark, boolean crlf) {
    public static final TextStyle DEFAULT = new TextStyle(UTF_8, false, true);

    /** Empty unless Java knows the name and can both read and write that encoding. */
    public static Optional<Charset> charsetNamed(String name) {
        try {
            return Optional.of(Charset.forName(name.strip())).filter(Charset::canEncode);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
