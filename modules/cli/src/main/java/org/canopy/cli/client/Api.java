package org.canopy.cli.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;

/** The REST API of the server that CANOPY_URL names. */
final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PAGE = 1_000;
    private static final String PROBLEM = "application/problem+json";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final Environment environment;
    private final String server;

    Api(Environment environment) {
        this.environment = environment;
        this.server =
                environment.get("CANOPY_URL").orElse("http://127.0.0.1:8080").replaceFirst("/+$", "");
    }

    /** The address of a page, for people. */
    String page(String path) {
        return server + "/" + path;
    }

    HttpRequest.Builder anonymous(Route route) {
        try {
            return HttpRequest.newBuilder(URI.create(server + "/api/v1/" + route.text()));
        } catch (IllegalArgumentException e) {
            throw new Failure("CANOPY_URL must look like https://canopy.example.com, not \"" + server + "\".", e);
        }
    }

    HttpRequest.Builder request(Route route) {
        String token = environment
                .get("CANOPY_TOKEN")
                .map(String::strip)
                .filter(text -> text.matches("\\p{Graph}+"))
                .orElseThrow(() -> new Failure("Set CANOPY_TOKEN to a token. `canopy token` makes one."));
        return anonymous(route).header("Authorization", "Bearer " + token);
    }

    /** The items of a list's first page. */
    List<JsonNode> list(Route route) {
        return get(route).path("items").valueStream().toList();
    }

    /** The items of all its pages. */
    List<JsonNode> all(Route route) {
        List<JsonNode> items = new ArrayList<>();
        for (int offset = 0; offset == items.size(); offset += PAGE) {
            items.addAll(list(route.with("limit", PAGE).with("offset", offset)));
        }
        return items;
    }

    JsonNode get(Route route) {
        return json(send(request(route), "canopy"));
    }

    JsonNode post(Route route, Map<String, Object> body) {
        return json(send(
                request(route)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                JSON.valueToTree(body).toString())),
                "canopy"));
    }

    /**
     * Sends a request that must succeed.
     *
     * @param subject starts each line of a refusal, as a compiler names the file
     */
    HttpResponse<byte[]> send(HttpRequest.Builder request, String subject) {
        HttpResponse<byte[]> response = exchange(request.build());
        if (response.statusCode() / 100 == 2) {
            return response;
        }
        if (response.headers().firstValue("Content-Type").orElse("").startsWith(PROBLEM)) {
            throw new Failure(Diagnostics.ofProblem(subject, json(response)));
        }
        throw new Failure("%s: %s answered with status %d.".formatted(subject, server, response.statusCode()));
    }

    /** Posts a file, and answers the result. */
    JsonNode upload(Route route, byte[] content, @Nullable String reason, String subject) {
        HttpRequest.Builder request = request(route)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofByteArray(content));
        return json(send(reason == null ? request : request.header("Change-Reason", Route.encode(reason)), subject));
    }

    JsonNode json(HttpResponse<byte[]> response) {
        try {
            return JSON.readTree(response.body());
        } catch (IOException e) {
            throw new Failure(server + " does not answer like a Canopy server. Check CANOPY_URL.", e);
        }
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) {
        try {
            return http.send(request, BodyHandlers.ofByteArray());
        } catch (IOException e) {
            String reason = requireNonNullElse(e.getMessage(), "no connection");
            throw new Failure("No answer from " + server + ": " + reason + ". Check CANOPY_URL.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("Interrupted while waiting for " + server + ".", e);
        }
    }
}
