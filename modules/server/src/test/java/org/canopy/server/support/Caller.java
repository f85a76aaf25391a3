package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sends requests as one user and hands back whatever is answered. JSON is written with single quotes. */
public record Caller(RunningCanopy canopy, Map<String, String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Checking a password is slow on purpose. */
    private static final Map<RunningCanopy, Caller> ADMINS = new ConcurrentHashMap<>();

    public static Caller anonymous(RunningCanopy canopy) {
        return new Caller(canopy, Map.of());
    }

    public static Caller admin(RunningCanopy canopy) {
        return ADMINS.computeIfAbsent(canopy, server -> anonymous(server).signIn("admin", server.password("admin")));
    }

    public Caller signIn(String login, String password) {
        return withToken(withPassword(login, password)
                .post("tokens", "{'name': 'test'}")
                .expect(201)
                .text("/token"));
    }

    public Caller withPassword(String login, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((login + ":" + password).getBytes(UTF_8)));
    }

    /** The same caller at another server. */
    public Caller at(RunningCanopy other) {
        return new Caller(other, headers);
    }

    public Caller withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Caller with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Caller(canopy, all);
    }

    public Answer get(String route) {
        return send("GET", route, BodyPublishers.noBody());
    }

    public Answer post(String route, String json, Object... arguments) {
        return sendJson("POST", route, json, arguments);
    }

    /** The new record's id. */
    public long create(String table, String json, Object... arguments) {
        return post(table, json, arguments).expect(201).number("/id");
    }

    /** Changes the record as it is now, unless an If-Match was set. */
    public Answer patch(String route, String json, Object... arguments) {
        return atCurrentVersion(route).sendJson("PATCH", route, json, arguments);
    }

    public Answer delete(String route) {
        return atCurrentVersion(route).send("DELETE", route, BodyPublishers.noBody());
    }

    public Answer upload(String route, String file) {
        return upload(route, file.getBytes(UTF_8));
    }

    public Answer upload(String route, byte[] file) {
        return send("POST", route, BodyPublishers.ofByteArray(file));
    }

    public Answer sendJson(String method, String route, String json, Object... arguments) {
        return with("Content-Type", headers.getOrDefault("Content-Type", "application/json"))
                .send(method, route, BodyPublishers.ofString(json(json, arguments)));
    }

    public Answer send(String method, String route, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(canopy.address() + "api/v1/" + route))
                .method(method, body)
                .timeout(Duration.ofMinutes(5));
        headers.forEach(request::header);
        try {
            return new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Each ? stands for the next argument. */
    public static String json(String template, Object... arguments) {
        Iterator<Object> next = List.of(arguments).iterator();
        return Pattern.compile("\\?")
                .matcher(template.replace('\'', '"'))
                .replaceAll(mark -> Matcher.quoteReplacement(next.next().toString()));
    }

    private Caller atCurrentVersion(String route) {
        return headers.containsKey("If-Match")
                ? this
                : with("If-Match", admin(canopy).get(route).expect(200).header("ETag"));
    }
}
