package org.canopy.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Sends the requests that a browser with a warm cache would, at a fraction of its cost. */
final class Visitor {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final URI server;
    private String page = "";
    private int lastBytes;

    Visitor(URI server, String login) throws IOException, InterruptedException {
        this.server = server;
        Element form = open("/sign-in").form("signIn");
        Map<String, String> fields = fieldsOf(form);
        fields.putAll(Map.of(
                "signIn:login",
                login,
                "signIn:password",
                Company.PASSWORD,
                form.expectFirst("button").id(),
                ""));
        send(post(form, fields), 302);
    }

    Visitor open(String address) throws IOException, InterruptedException {
        page = send(HttpRequest.newBuilder(server.resolve(address)), 200);
        return this;
    }

    /** So that no figure is that of an empty list or an error. */
    Visitor expect(String text) {
        if (!page.contains(text)) {
            throw new IllegalStateException("The page lacks " + text);
        }
        return this;
    }

    /** As the last answer came over the wire. */
    int lastBytes() {
        return lastBytes;
    }

    /** Fills in the open form of a signal, and returns the click on Save. */
    Callable<String> typeUnit(String unit) {
        Element form = form("record");
        Map<String, String> fields = fieldsOf(form);
        fields.put(form.expectFirst("label:matchesOwn(^Unit$)").attr("for"), unit);
        return () -> click(form, fields, "record:save");
    }

    void signOut() throws IOException, InterruptedException {
        Element form = open("/profile").form("account");
        click(form, fieldsOf(form), form.expectFirst("a:containsOwn(Sign out)").id());
    }

    private Element form(String id) {
        return Jsoup.parse(page).expectFirst("form#" + id);
    }

    /** Saving and signing out both lead to another page, unless they are refused. */
    private String click(Element form, Map<String, String> fields, String button)
            throws IOException, InterruptedException {
        fields.putAll(Map.of(
                button,
                button,
                "jakarta.faces.source",
                button,
                "jakarta.faces.partial.ajax",
                "true",
                "jakarta.faces.partial.execute",
                "@all"));
        String answer = send(post(form, fields).header("Faces-Request", "partial/ajax"), 200);
        if (!answer.contains("<redirect") || answer.contains("expired")) {
            throw new IllegalStateException("Refused: " + answer);
        }
        return answer;
    }

    private static Map<String, String> fieldsOf(Element form) {
        Map<String, String> fields = new HashMap<>();
        ((FormElement) form).formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.put("primefaces.nonce", form.root().expectFirst("script[nonce]").attr("nonce"));
        return fields;
    }

    private HttpRequest.Builder post(Element form, Map<String, String> fields) {
        return HttpRequest.newBuilder(server.resolve(form.attr("action")))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(fields.entrySet().stream()
                        .map(field -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                                + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(joining("&"))));
    }

    private String send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = http.send(
                request.header("Accept-Encoding", "gzip")
                        .header("Accept-Language", "en")
                        .build(),
                BodyHandlers.ofByteArray());
        if (response.statusCode() != status) {
            throw new IOException(response.toString());
        }
        lastBytes = response.body().length;
        InputStream body = new ByteArrayInputStream(response.body());
        try (InputStream plain =
                response.headers().firstValue("Content-Encoding").isPresent() ? new GZIPInputStream(body) : body) {
            return new String(plain.readAllBytes(), UTF_8);
        }
    }
}
