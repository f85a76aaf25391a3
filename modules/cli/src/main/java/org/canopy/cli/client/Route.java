package org.canopy.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** A path below /api/v1 with its query. */
record Route(String text) {
    /** Adds a parameter, unless its value is null. */
    Route with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        return new Route(text + (text.contains("?") ? "&" : "?") + name + "=" + encode(value.toString()));
    }

    /** Percent-encodes. The plus that forms use for a space would stay a plus in a header. */
    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
