package org.canopy.server.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.DatabaseServer;
import org.canopy.server.support.Mailbox;
import org.canopy.server.support.Postgres;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Two servers on one PostgreSQL send what was written while the mail server and the receiver were down, or before a kill. */
class OutboxIT {

    private static final String PASSWORD = "a long enough password";
    private static final String SECRET = "known to both sides only";
    private static final int EDITS = 15;

    private record Call(Headers headers, String body) {}

    @AutoClose
    private final CanopyProcess first = new CanopyProcess().forQuickTests();

    @AutoClose
    private final CanopyProcess second = new CanopyProcess().forQuickTests();

    @AutoClose
    private final Mailbox mail = new Mailbox();

    @AutoClose
    private Postgres database;

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile int status = 503;
    private HttpServer receiver;
    private Caller admin;
    private long site;
    private long bus;

    @AfterEach
    void stopReceiver() {
        receiver.stop(0);
    }

    @Test
    void eachNoticeAndEventGoesOutOnceToThoseWhoStillWantAndMayHaveIt() throws Exception {
        String host = listen();
        database = new Postgres().withRoles();
        Map<String, String> settings = database.migrate();
        Stream.of(first, second)
                .forEach(server -> server.with(settings)
                        .with(mail.settings())
                        .with("CANOPY_WEBHOOK_HOSTS", host)
                        .with("CANOPY_ADMIN_PASSWORD", PASSWORD)
                        .with(
                                "CANOPY_DIGEST_TIME",
                                LocalTime.now(ZoneOffset.UTC).plusHours(12).truncatedTo(ChronoUnit.MINUTES)));
        admin = Caller.admin(first.start());
        site = admin.create("sites", "{'code': 'A', 'name': 'Plant'}");
        bus = admin.create("buses", "{'siteId': ?, 'name': 'Body'}", site);
        admin.post("webhooks", "{'name': 'Other', 'url': 'https://other.example/', 'secret': '?'}", SECRET)
                .expect(422, "url");
        String deliveries = "webhooks/"
                + admin.create("webhooks", "{'name': 'CI', 'url': 'http://?/hook', 'secret': '?'}", host, SECRET)
                + "/deliveries";
        addWatcher("eager", "at-once");
        addWatcher("daily", "daily");
        addWatcher("quiet", "never");
        long grant = addWatcher("gone", "at-once");

        admin.create("nodes", "{'busId': ?, 'name': 'Early'}", bus);
        Await.until(
                "both have failed",
                () -> admin.get(deliveries).text("/items/0/outcome").equals("HTTP 503")
                        && first.log().contains("A mail to gone@")
                        && first.log().contains("A mail to eager@"));
        admin.delete("grants/" + grant).expect(204);
        first.kill();
        status = 204;
        mail.start();
        List<Caller> admins = List.of(admin.at(first.start()), admin.at(second.start()));
        // As if the day were over, and the wait after the failures too.
        execute("update notifications set mail_at = now() where mail_at is not null");
        execute("update deliveries set next_at = now() where next_at is not null");
        Crowd.of(EDITS, edit -> admins.get(edit % 2).create("nodes", "{'busId': ?, 'name': 'N?'}", bus, edit));
        admin.create("releases", "{'busId': ?, 'name': '1.0'}", bus);
        long draft = admin.post("change-requests", "{'busId': ?, 'title': 'Finer'}", bus)
                .number("/draftBusId");
        admin.create("nodes", "{'busId': ?, 'name': 'Proposed'}", draft);

        mail.await("eager@plant.example", EDITS + 2);
        Await.until(
                "all is delivered",
                () -> admin.get(deliveries + "?state=pending").total() == 0);
        assertThat(mail.of("daily@plant.example")).isEmpty();
        execute(
                "update notifications set mail_at = now(), made_at = made_at - interval '1 day' where mail_at is not null");
        assertThat(mail.await("daily@plant.example", 1))
                .extracting(Mailbox.Mail::subject)
                .containsExactly("[Canopy] " + (EDITS + 2) + " notices");
        first.stop();
        second.stop();

        assertThat(mail.of("eager@plant.example")).hasSize(EDITS + 2).doesNotHaveDuplicates();
        assertThat(mail.of("quiet@plant.example")).isEmpty();
        assertThat(mail.of("gone@plant.example")).isEmpty();
        assertThat(calls)
                .extracting(call -> call.headers().getFirst("Canopy-Delivery"))
                .doesNotHaveDuplicates();
        assertThat(calls.stream().collect(groupingBy(call -> call.headers().getFirst("Canopy-Event"), counting())))
                .isEqualTo(Map.of("revision", EDITS + 1L, "release", 1L, "request", 2L));
        for (Call call : calls) {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
            byte[] signature =
                    mac.doFinal((call.headers().getFirst("Canopy-Timestamp") + "." + call.body()).getBytes(UTF_8));
            assertThat(call.headers().getFirst("Canopy-Signature"))
                    .isEqualTo("sha256=" + HexFormat.of().formatHex(signature));
            assertThat(call.body()).contains("\"busId\":" + bus + ",");
        }
    }

    private String listen() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/hook", exchange -> {
            int answer = status;
            if (answer == 204) {
                calls.add(new Call(
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            }
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        receiver.start();
        return "127.0.0.1:" + receiver.getAddress().getPort();
    }

    /** Answers the id of the grant. */
    private long addWatcher(String login, String choice) throws Exception {
        long user = admin.create(
                "users",
                "{'login': '?', 'name': '?', 'mail': '?@plant.example', 'password': '?'}",
                login,
                login,
                login,
                PASSWORD);
        long grant = admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'reader'}", user, site);
        admin.signIn(login, PASSWORD).create("watches", "{'busId': ?}", bus);
        execute("insert into preferences values (%d, 'mail', '%s')".formatted(user, choice));
        return grant;
    }

    private void execute(String sql) throws Exception {
        database.sql(DatabaseServer.OWNER, sql).success();
    }
}
