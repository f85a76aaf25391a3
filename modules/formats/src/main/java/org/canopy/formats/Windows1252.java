package org.canopy.formats;

import java.nio.charset.Charset;
import java.util.Optional;

/** Windows-1252 as Windows reads it: Java replaces the five unassigned bytes, which would lose them. */
final class Windows1252 {
    static final Charset CHARSET = Charset.forName("windows-1252");

    private static final String CHARACTERS = characters();

    private Windows1252() {}

    static String decode(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte each : bytes) {
            text.append(CHARACTERS.charAt(Byte.toUnsignedInt(each)));
        }
        return text.toString();
    }

    static Optional<byte[]> encode(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char character = text.charAt(i);
            int code = character < 0x80 ? character : CHARACTERS.indexOf(character);
            if (code < 0) {
                return Optional.empty();
            }
            bytes[i] = (byte) code;
        }
        return Optional.of(bytes);
    }

    private static String characters() {
        StringBuilder characters = new StringBuilder();
        for (int code = 0; code < 256; code++) {
            char character = new String(new byte[] {(byte) code}, CHARSET).charAt(0);
            characters.append(character == '\uFFFD' ? (char) code : character);
        }
        return characters.toString();
    }
}
