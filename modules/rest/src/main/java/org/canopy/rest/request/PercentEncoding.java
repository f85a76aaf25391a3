package org.canopy.rest.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.canopy.rest.error.Rejection;

/** Any text in an address or a header. Unlike in a form, a plus is a plus. */
public final class PercentEncoding {
    private PercentEncoding() {}

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    /** Refuses what is not UTF-8, where the JDK would put in replacement characters. */
    public static String decode(String place, String encoded) {
        try {
            byte[] bytes =
                    URLDecoder.decode(encoded.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1);
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // Not every database can even look for a text with a NUL in it.
            if (text.indexOf('\0') >= 0) {
                throw Rejection.malformed(place, "invalid.brokenCharacter");
            }
            return text;
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw Rejection.malformed(place, "api.badEncoding");
        }
    }
}
