package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Sends the requests that a browser with a warm cache would, at a fraction of its cost. */
public final class Visitor {
    /** One for all, since each has threads of its own. */
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Map<String, String> cookies = new HashMap<>();
    private final URI server;
    private String page = "";
    private Document parsed;
    private int lastBytes;

    public Visitor(URI server, String login, String password) throws IOException, InterruptedException {
        this.server = server;
        Element form = open("/sign-in").find("form#signIn");
        Map<String, String> fields = Map.of(
                "signIn:login",
                login,
                "signIn:password",
                password,
                form.expectFirst("button").id(),
                "");
        send(post(form, fields), 302);
    }

    public Visitor open(String address) throws IOException, InterruptedException {
        page = send(HttpRequest.newBuilder(server.resolve(address)), 200);
        parsed = null;
        return this;
    }

    /** For a page that may be refused. */
    public HttpResponse<byte[]> ask(String address) throws IOException, InterruptedException {
        return exchange(HttpRequest.newBuilder(server.resolve(address)));
    }

    /** Posts one text field as a form with files would, and answers the status. */
    public int postPart(String address, byte[] text) {
        byte[] head = "--part\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\n".getBytes(UTF_8);
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(address))
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofByteArray(head),
                        BodyPublishers.ofByteArray(text),
                        BodyPublishers.ofString("\r\n--part--\r\n")));
        try {
            return exchange(request).statusCode();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** So that no figure is that of an empty list or an error. */
    public Visitor expect(String text) {
        if (!(parsed == null ? page : parsed.html()).contains(text)) {
            throw new IllegalStateException("The page lacks " + text);
        }
        return this;
    }

    /** As the last answer came over the wire. */
    public int lastBytes() {
        return lastBytes;
    }

    public Element find(String selector) {
        parsed = parsed == null ? Jsoup.parse(page) : parsed;
        return parsed.expectFirst(selector);
    }

    /** Sends the control's form with these further values, and takes the answer into the page. True if that leads to another. */
    public boolean click(Element control, Map<String, String> values, String redrawn)
            throws IOException, InterruptedException {
        Map<String, String> fields = new HashMap<>(Map.of(
                control.id(),
                control.id(),
                "jakarta.faces.source",
                control.id(),
                "jakarta.faces.partial.ajax",
                "true",
                "jakarta.faces.partial.execute",
                "@all",
                "jakarta.faces.partial.render",
                redrawn));
        fields.putAll(values);
        Document answer = Jsoup.parse(
                send(post(control.closest("form"), fields).header("Faces-Request", "partial/ajax"), 200),
                Parser.xmlParser());
        if (answer.select("redirect").attr("url").contains("expired")) {
            throw new IllegalStateException("The session has expired");
        }
        for (Element update : answer.select("update")) {
            Element outdated = parsed.getElementById(update.id());
            if (update.id().contains("ViewState")) {
                parsed.select("form:not(:has([name$=ViewState]))")
                        .append("<input type='hidden' name='jakarta.faces.ViewState'>");
                parsed.select("[name$=ViewState]").val(update.text());
            } else if (outdated != null) {
                outdated.after(update.wholeText()).remove();
            }
        }
        return answer.selectFirst("redirect") != null;
    }

    /** For saving and signing out, which lead to another page unless they are refused. */
    public Visitor finish(Element control, Map<String, String> values) throws IOException, InterruptedException {
        if (!click(control, values, control.closest("form").id())) {
            throw new IllegalStateException(
                    "Refused: " + parsed.select(".note, .error").text());
        }
        return this;
    }

    public void signOut() throws IOException, InterruptedException {
        finish(open("/profile").find("a:containsOwn(Sign out)"), Map.of());
    }

    private HttpRequest.Builder post(Element form, Map<String, String> values) {
        List<Map.Entry<String, String>> fields = new ArrayList<>(values.entrySet());
        fields.add(Map.entry("primefaces.nonce", find("script[nonce]").attr("nonce")));
        form.select("input[name]:not([type=checkbox], [type=radio]), input[checked], textarea").stream()
                .map(input -> Map.entry(input.attr("name"), input.is("[checked]:not([value])") ? "on" : input.val()))
                .filter(field -> !values.containsKey(field.getKey()))
                .forEach(fields::add);
        form.select("select").stream()
                .filter(list -> !values.containsKey(list.attr("name")))
                .forEach(list -> fields.add(Map.entry(
                        list.attr("name"), list.select("option[selected]").val())));
        return HttpRequest.newBuilder(server.resolve(form.attr("action")))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(fields.stream()
                        .map(field -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                                + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(joining("&"))));
    }

    private String send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = exchange(request.header("Accept-Encoding", "gzip"));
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

    private HttpResponse<byte[]> exchange(HttpRequest.Builder request) throws IOException, InterruptedException {
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
        }
        HttpResponse<byte[]> response =
                HTTP.send(request.header("Accept-Language", "en").build(), BodyHandlers.ofByteArray());
        response.headers().allValues("Set-Cookie").stream()
                .flatMap(header -> HttpCookie.parse(header).stream())
                .forEach(cookie -> cookies.compute(
                        cookie.getName(), (name, old) -> cookie.hasExpired() ? null : cookie.getValue()));
        return response;
    }
}
