package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;

/** Sets up and reads data as the administrator, for code whose subject is not the API. Every request must succeed. */
public record ApiClient(RunningCanopy canopy, String token) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static ApiClient asAdmin(RunningCanopy canopy) throws IOException, InterruptedException {
        String credentials = Base64.getEncoder().encodeToString(("admin:" + canopy.password("admin")).getBytes(UTF_8));
        HttpRequest.Builder request = HttpRequest.newBuilder(canopy.address().resolve("api/v1/tokens"))
                .header("Authorization", "Basic " + credentials);
        return new ApiClient(
                canopy,
                post(request, Map.of("name", UUID.randomUUID().toString()))
                        .path("token")
                        .asText());
    }

    public long createSite(String code) throws IOException, InterruptedException {
        return create("sites", Map.of("code", code, "name", code));
    }

    public long createBus(long siteId, String name) throws IOException, InterruptedException {
        return create("buses", Map.of("siteId", siteId, "name", name));
    }

    /** The id of the new record. */
    public long create(String table, Map<String, ?> fields) throws IOException, InterruptedException {
        return post(request(table), fields).path("id").asLong();
    }

    /** How many records a list such as {@code sites?code=A} has. */
    public long total(String route) throws IOException, InterruptedException {
        return get(route).required("total").asLong();
    }

    public JsonNode get(String route) throws IOException, InterruptedException {
        return JSON.readTree(send(request(route)));
    }

    public void patch(String route, Map<String, ?> fields) throws IOException, InterruptedException {
        send(request(route)
                .header("If-Match", "*")
                .method("PATCH", BodyPublishers.ofByteArray(JSON.writeValueAsBytes(fields))));
    }

    public void delete(String route) throws IOException, InterruptedException {
        send(request(route).header("If-Match", "*").DELETE());
    }

    /** Lets a second editor in, as the end of a lease would. */
    public void breakLocks(long busId) throws IOException, InterruptedException {
        for (JsonNode lock : get("locks?busId=" + busId).get("items")) {
            delete("locks/" + lock.get("id"));
        }
    }

    public JsonNode importDbc(long busId, byte[] file) throws IOException, InterruptedException {
        return upload("buses/" + busId + "/import?format=dbc", file);
    }

    public JsonNode upload(String route, byte[] file) throws IOException, InterruptedException {
        return JSON.readTree(send(request(route).POST(BodyPublishers.ofByteArray(file))));
    }

    public byte[] download(String route) throws IOException, InterruptedException {
        return send(request(route));
    }

    public void importSettings(long busId, String file) throws IOException, InterruptedException {
        send(request("buses/" + busId + "/settings").POST(BodyPublishers.ofString(file)));
    }

    public byte[] exportDbc(long busId) throws IOException, InterruptedException {
        return send(request("buses/" + busId + "/export?format=dbc"));
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(canopy.address().resolve("api/v1/" + route))
                .header("Authorization", "Bearer " + token);
    }

    private static JsonNode post(HttpRequest.Builder request, Map<String, ?> fields)
            throws IOException, InterruptedException {
        return JSON.readTree(send(request.header("Content-Type", "application/json")
                .POST(BodyPublishers.ofByteArray(JSON.writeValueAsBytes(fields)))));
    }

    private static byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response =
                HTTP.send(request.timeout(Duration.ofMinutes(5)).build(), BodyHandlers.ofByteArray());
        if (response.statusCode() / 100 != 2) {
            throw new IOException(response + ": " + new String(response.body(), UTF_8));
        }
        return response.body();
    }
}
