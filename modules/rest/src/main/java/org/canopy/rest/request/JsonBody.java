package org.canopy.rest.request;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.rest.error.Rejection;
import org.jspecify.annotations.Nullable;

/** Reads a request's JSON object, with numbers exactly as they were written. */
final class JsonBody {
    private static final int MEGABYTES = 5;
    static final int BYTES = MEGABYTES * 1024 * 1024;

    /** The last is what curl and others send unless they are told otherwise. */
    private static final Set<String> MEDIA_TYPES =
            Set.of(MediaType.APPLICATION_JSON, "application/merge-patch+json", MediaType.APPLICATION_FORM_URLENCODED);

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonBody() {}

    static void requireReadable(String contentType) {
        if (!MEDIA_TYPES.contains(contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT))) {
            throw new Rejection(415, Phrase.of("api.mediaType"));
        }
    }

    static Rejection tooLarge() {
        return new Rejection(413, Phrase.of("api.bodyTooLarge", MEGABYTES));
    }

    static ObjectNode parse(byte[] body) {
        try (JsonParser parser = JSON.createParser(body)) {
            if (read(parser) instanceof ObjectNode object) {
                return object;
            }
        } catch (IOException e) {
            throw unreadable(1, 1);
        }
        throw Rejection.malformed(List.of(Problem.atLine(1, Phrase.of("api.needsObject"))));
    }

    private static @Nullable JsonNode read(JsonParser parser) {
        try {
            return JSON.readTree(parser);
        } catch (IOException | NumberFormatException e) {
            JsonLocation place = parser.currentLocation();
            throw unreadable(place.getLineNr(), place.getColumnNr());
        }
    }

    private static Rejection unreadable(int line, int column) {
        return Rejection.malformed(List.of(Problem.atLine(line, Phrase.of("api.badJson", column))));
    }
}
