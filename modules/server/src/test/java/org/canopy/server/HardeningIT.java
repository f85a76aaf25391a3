package org.canopy.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SharedCanopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every answer carries, and which requests are turned away at the door. */
@ExtendWith(SharedCanopy.class)
class HardeningIT {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private RunningCanopy canopy;

    @BeforeEach
    void findServer(RunningCanopy canopy) {
        this.canopy = canopy;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/sign-in",
                "/nowhere",
                "/api/v1/status",
                "/api/v1/sites",
                "/jakarta.faces.resource/logo.svg.xhtml?ln=canopy"
            })
    void noAnswerCanBeFramedOrSniffed(String path) throws Exception {
        HttpResponse<String> answer = send(request(path));

        assertThat(answer.headers().allValues("Content-Security-Policy"))
                .anyMatch(policy -> policy.contains("frame-ancestors 'none'"));
        assertThat(answer.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
        assertThat(answer.headers().allValues("Referrer-Policy")).containsExactly("same-origin");
        assertThat(answer.headers().map()).doesNotContainKeys("server", "x-powered-by", "strict-transport-security");
    }

    @Test
    void behindTlsCookiesAreSecureAndTheBrowserIsToldToStayThere() throws Exception {
        HttpResponse<String> answer = send(request("/sign-in").header("X-Forwarded-Proto", "https"));

        assertThat(answer.headers().allValues("Set-Cookie"))
                .isNotEmpty()
                .allSatisfy(cookie ->
                        assertThat(cookie).containsIgnoringCase("; secure").contains("HttpOnly", "SameSite=Lax"));
        assertThat(answer.headers().firstValue("Strict-Transport-Security"))
                .hasValue("max-age=31536000; includeSubDomains");
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "Origin, http://elsewhere.invalid",
        "Origin, null"
    })
    void aRequestFromAnotherSiteChangesNothing(String header, String value) throws Exception {
        for (String path : List.of("/sign-in", "/signals", "/leases/1")) {
            assertThat(send(request(path).header(header, value).POST(BodyPublishers.noBody()))
                            .statusCode())
                    .as(path)
                    .isEqualTo(403);
        }
    }

    @Test
    void aRequestFromCanopysOwnPagePasses() throws Exception {
        String origin = canopy.url("/").replaceFirst("/$", "");

        assertThat(send(request("/sign-in").header("Origin", origin).POST(BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/WEB-INF/web.xml",
                "/WEB-INF/pages/home.xhtml",
                "/management",
                "/console",
                "/wildfly-services",
                "/sign-in/oidc"
            })
    void theServersInsidesAreNotServed(String path) throws Exception {
        HttpResponse<String> answer = send(request(path));

        assertThat(answer.statusCode()).isEqualTo(404);
        assertThat(answer.body()).doesNotContain("Exception", "WildFly");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(canopy.address().resolve(path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }

    @ParameterizedTest
    @CsvSource({
        "/sign-in, Transfer-Encoding: chunked, 411",
        "/sign-in, Content-Length: 11000000, 413",
        "/any.xhtml, Content-Length: 11000000, 413",
        "/signals, Content-Length: 60000000, 413"
    })
    void aFormThatCouldFillTheMemoryIsRefusedBeforeItIsRead(
            String page, String length, int status, RunningCanopy server) throws Exception {
        try (Socket client =
                new Socket(server.address().getHost(), server.address().getPort())) {
            client.setSoTimeout(30_000);
            client.getOutputStream()
                    .write(
                            "POST %s HTTP/1.1\r\nHost: canopy\r\nContent-Type: application/x-www-form-urlencoded\r\n%s\r\n\r\n"
                                    .formatted(page, length)
                                    .getBytes(UTF_8));

            assertThat(new String(client.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 " + status);
        }
    }
}
