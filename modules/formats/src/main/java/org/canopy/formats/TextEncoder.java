package org.canopy.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;

/** Turns text into a file, never replacing a character. */
public final class TextEncoder {
    private TextEncoder() {}

    /**
     * Encodes a text whose lines end in LF.
     *
     * @return empty if the style's encoding cannot hold the text
     */
    public static Optional<byte[]> encode(String text, TextStyle style) {
        Charset charset = style.charset();
        String lines = style.crlf() ? text.replace("\n", "\r\n") : text;
        if (charset.equals(Windows1252.CHARSET)) {
            return Windows1252.encode(lines);
        }
        String mark = style.byteOrderMark() && TextDecoder.UNICODE.contains(charset) ? TextDecoder.BYTE_ORDER_MARK : "";
        byte[] bytes = (mark + lines).getBytes(charset);
        // Reading back also catches encodings that write a similar character for one they lack, as Shift-JIS does.
        return charset.equals(UTF_8) || new String(bytes, charset).endsWith(lines)
                ? Optional.of(bytes)
                : Optional.empty();
    }
}
