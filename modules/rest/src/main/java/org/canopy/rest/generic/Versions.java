package org.canopy.rest.generic;

import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.dto.schema.Dto;
import org.canopy.rest.error.Rejection;

/** A record's version in the headers ETag and If-Match. */
final class Versions {
    /** A proxy that compresses marks the tag as weak, and a shell eats its quotes. The version stays the same. */
    private static final Pattern TAG = Pattern.compile("(?:W/)?(\"?)(\\d{1,9})\\1");

    private Versions() {}

    static EntityTag tagOf(Dto record) {
        return new EntityTag(String.valueOf(record.version()));
    }

    static int namedBy(String condition, Dto current) {
        if (condition.equals("*")) {
            return current.version();
        }
        Matcher tag = TAG.matcher(condition);
        if (!tag.matches()) {
            throw Rejection.malformed(HttpHeaders.IF_MATCH, "api.badVersion");
        }
        return Integer.parseInt(tag.group(2));
    }
}
