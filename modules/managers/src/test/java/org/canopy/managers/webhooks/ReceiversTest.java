package org.canopy.managers.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.managers.outbox.Backoff;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceiversTest {

    private static final DeliveryDto DELIVERY = new DeliveryDto(
            1, 0, 1, Instant.EPOCH, DeliveryDto.Topic.RELEASE, DeliveryDto.Progress.PENDING, 1, null, "", "{}");

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String host;

    @BeforeEach
    void listen() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host = "127.0.0.1:" + server.getAddress().getPort();
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aRedirectIsNotFollowed() {
        answer(exchange -> {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(307, -1);
        });

        assertThat(post(host)).isEqualTo(new Receivers.Outcome(false, "HTTP 307: redirects are not followed"));
        assertThat(asked).containsExactly("/hook");
    }

    @Test
    void aReceiverThatNeverAnswersIsGivenUpOn() {
        answer(exchange -> {});

        assertThat(post(host)).isEqualTo(new Receivers.Outcome(false, "No answer within 2 s"));
    }

    @Test
    void anAnswerThatNeverEndsIsNotWaitedFor() {
        answer(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
        });

        assertThat(post(host).delivered()).isTrue();
    }

    @Test
    void aHostThatIsNoLongerAllowedIsNotCalled() {
        answer(exchange -> exchange.sendResponseHeaders(200, -1));

        assertThat(post("ci.example").delivered()).isFalse();
        assertThat(asked).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "https://CI.example/x, true",
        "http://ci.example:81/, true",
        "https://tools.example/, true",
        "http://tools.example/, false",
        "https://ci.example.other.example/, false",
        "https://ci.example@other.example/, false",
        "https://me:secret@ci.example/, false",
        "ftp://ci.example/, false",
        "ci.example, false"
    })
    void anAddressIsJudgedByItsHostAndPort(String url, boolean allowed) {
        assertThat(AllowedHosts.parse(url)
                        .filter(AllowedHosts.of("ci.example, tools.example:443")::allow)
                        .isPresent())
                .isEqualTo(allowed);
    }

    @Test
    void eachWaitIsLongerUntilItIsGivenUp() {
        assertThat(IntStream.of(1, 2, 8, 9)
                        .mapToObj(attempts -> Backoff.after(attempts, Instant.EPOCH)
                                .map(Instant::getEpochSecond)
                                .orElse(null)))
                .containsExactly(5L, 20L, 81_920L, null);
    }

    private void answer(HttpHandler handler) {
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            handler.handle(exchange);
        });
    }

    private Receivers.Outcome post(String allowed) {
        return new Receivers(AllowedHosts.of(allowed), Duration.ofSeconds(2))
                .post(DELIVERY, "http://" + host + "/hook", "a secret of some length")
                .join();
    }
}
