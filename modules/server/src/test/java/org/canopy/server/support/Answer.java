package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.List;

/** What the API answered, with the checks that many tests make of it. */
public record Answer(HttpResponse<byte[]> response) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Any failure must also be a whole problem that gives away nothing of the server. */
    public Answer expect(int status) {
        assertThat(status()).as(() -> response + " " + body()).isEqualTo(status);
        if (status >= 400) {
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(number("/status")).isEqualTo(status);
            assertThat(List.of(text("/title"), text("/detail"), text("/errors/0/message")))
                    .noneMatch(String::isBlank);
            assertThat(body()).doesNotContain("Exception", "org.", "java.", "jackson", "RESTEASY");
        }
        return this;
    }

    /** Refused with exactly these places to blame. */
    public Answer expect(int status, String... fields) {
        assertThat(expect(status).json().get("errors").findValuesAsText("field"))
                .containsExactly(fields);
        return this;
    }

    /** The value at a JSON pointer is this JSON. */
    public Answer has(String pointer, String json, Object... arguments) {
        assertThat(json().at(pointer))
                .as(() -> pointer + " in " + body())
                .isEqualTo(parse(Caller.json(json, arguments)));
        return this;
    }

    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
        return parse(body());
    }

    public String text(String pointer) {
        return json().requiredAt(pointer).asText();
    }

    public long number(String pointer) {
        return json().requiredAt(pointer).asLong();
    }

    public long total() {
        return expect(200).number("/total");
    }

    /** One field of each of a list's items. */
    public List<String> each(String field) {
        return expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.required(field).asText())
                .toList();
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
