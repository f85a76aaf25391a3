package org.canopy.rest.generic;

import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Dto;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;

/** A record's version in the headers ETag and If-Match. */
public final class Versions {
    /** A proxy that compresses marks the tag as weak, and a shell eats its quotes. The version stays the same. */
    private static final Pattern TAG = Pattern.compile("(?:W/)?(\"?)(\\d{1,9})\\1");

    private Versions() {}

    public static EntityTag tagOf(Dto record) {
        return new EntityTag(String.valueOf(record.version()));
    }

    /** Empty for the wildcard, which any version meets. */
    static OptionalInt namedBy(String condition) {
        if (condition.equals("*")) {
            return OptionalInt.empty();
        }
        Matcher tag = TAG.matcher(condition);
        if (!tag.matches()) {
            throw Rejection.malformed(HttpHeaders.IF_MATCH, "api.badVersion");
        }
        return OptionalInt.of(Integer.parseInt(tag.group(2)));
    }

    /** That which a write has to name. Empty if any will do. */
    public static OptionalInt seenBy(Call call) {
        return namedBy(
                call.header(HttpHeaders.IF_MATCH).orElseThrow(() -> new Rejection(428, Phrase.of("api.needsVersion"))));
    }
}
