package org.canopy.server.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.Gauges;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/** No load ends the server or holds up other buses. The server has its default heap, and would exit if that ran out. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class LoadIT {
    @AutoClose
    private static final CanopyProcess SERVER = new CanopyProcess();

    private static Loads loads;

    private final Caller admin = loads.admin();
    private final Gauges gauges = loads.gauges();

    @BeforeAll
    static void start() throws Exception {
        loads = new Loads(SERVER);
    }

    @AfterEach
    void allMemoryIsGivenBack() throws Exception {
        Await.until("no share is taken", () -> gauges.of("canopy_memory_taken_bytes") == 0);
        try (Stream<Path> files = Files.list(SERVER.data().resolve("tmp"))) {
            List<Path> spooled = files.filter(file -> file.toString().contains("canopy-spool"))
                    .toList();
            Await.until("the spooled files are gone", () -> spooled.stream().noneMatch(Files::exists));
        }
        assertThat(SERVER.log()).doesNotContain("Incident");
    }

    /** First, so that the other loads meet their memory too. */
    @Test
    @Order(1)
    void manySessionsLeaveRoomForAComparison() throws Exception {
        // A session keeps 40 pages, so more would only take longer.
        loads.openSessions(42);

        assertThat(loads.comparison().answers().get(0).total()).isEqualTo(1);
    }

    @Test
    void theLargestHandbooksAreWhole() throws Exception {
        assertThat(loads.handbooks().answers())
                .hasSize(2)
                .allMatch(answer -> answer.body().endsWith("</html>"));
    }

    @Test
    void fourRequestsForFindingsAreAnsweredOrRefused() throws Exception {
        assertDoneOrRefused(loads.fourTimesTheFindings());
    }

    @Test
    void differentHeavyReadsAreAnsweredOrRefused() throws Exception {
        assertDoneOrRefused(loads.exportFindingsComparisonAndWorkbook());
    }

    @Test
    void eightLargeDryRunsAreAnsweredOrRefused() throws Exception {
        long before = gauges.refused("memory");

        Loads.Result result = loads.eightDryRuns();

        assertDoneOrRefused(result);
        assertThat(gauges.refused("memory") - before).isEqualTo(8 - result.done());
    }

    @Test
    void workStopsWhenItsClientHangsUp() throws Exception {
        long before = gauges.refused("abandoned");
        Socket client = send("GET /api/v1/" + loads.changedHugeBus() + "/export?format=html", "\r\n");
        Await.until("the work has begun", () -> gauges.of("canopy_memory_taken_bytes") > 0);
        client.close();

        Await.until("the work has ended", () -> gauges.of("canopy_memory_taken_bytes") == 0);

        assertThat(gauges.refused("abandoned")).isGreaterThan(before);
    }

    @Test
    void aSearchWithThousandsOfMatchesIsAnswered() {
        String onBus = loads.changedHugeBus().replace("buses/", "&busId=");

        assertThat(admin.get("signals?limit=1&q=Pump").total())
                .isGreaterThan(admin.get("signals?limit=1&q=Pump" + onBus).total())
                .isBetween(5_000L, 20_000L);
    }

    @Test
    void manyListsOfLongTextsAreAnsweredOrRefused() throws Exception {
        long bus = loads.busOf(GeneratedBus.of(5, 400, "-".repeat(99_000)));

        assertThat(Crowd.of(
                        30, user -> admin.get("signals?limit=1000&busId=" + bus).status()))
                .isSubsetOf(200, 503)
                .contains(200);
        admin.delete("buses/" + bus).expect(204);
    }

    @Test
    void longTextsInFormsWithFilesAreRefusedUnread() throws Exception {
        byte[] text = "a".repeat(90_000_000).getBytes(UTF_8);
        List<Visitor> visitors =
                Stream.generate(() -> loads.visit(List.of())).limit(8).toList();

        assertThat(Crowd.of(visitors.size(), user -> visitors.get(user).postPart("/profile", text)))
                .containsOnly(413);
        assertThat(visitors.get(0).postPart("/profile", "a".repeat(5_000_000).getBytes(UTF_8)))
                .isEqualTo(200);
    }

    @Test
    void aDownloadThatStallsHoldsNoMemory() throws Exception {
        try (Socket client = send("GET /api/v1/" + loads.changedHugeBus() + "/export", "\r\n")) {
            assertThat(new String(client.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");

            assertThat(gauges.of("canopy_memory_taken_bytes")).isZero();
        }
    }

    @Test
    void aRequestThatComesEarlyIsNoHangUp() throws Exception {
        try (Socket client = send("GET /api/v1/" + loads.changedHugeBus() + "/findings?limit=1", "\r\n")) {
            Await.until("the work has begun", () -> gauges.of("canopy_memory_taken_bytes") > 0);
            client.getOutputStream()
                    .write("GET /health/live HTTP/1.1\r\nHost: canopy\r\nConnection: close\r\n\r\n".getBytes(UTF_8));

            assertThat(new String(client.getInputStream().readAllBytes(), UTF_8).split("HTTP/1.1 200 OK", -1))
                    .hasSize(3);
        }
    }

    @Test
    void aLongHistoryTakesNoMoreStatementsForItsLastPage() throws Exception {
        Answer first = admin.get("signals?limit=1&busId=" + loads.busOf(GeneratedBus.of(4, 16)));
        IntStream.rangeClosed(1, 5_000)
                .forEach(edit -> admin.patch("signals/" + first.text("/items/0/id"), "{'unit': 'u?'}", edit)
                        .expect(200));
        String history = "messages/" + first.text("/items/0/messageId") + "/history?limit=25&offset=";

        assertThat(admin.get(history + 0).total()).isEqualTo(5_001);
        assertThat(admin.get(history + 4_975).text("/items/0/parts/0/changes/0/after"))
                .isEqualTo("u25");
        assertThat(gauges.statementsOf(() -> admin.get(history + 4_975))).isLessThan(25);
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void writersWaitForAnImportWithoutHoldingUpOthers() throws Exception {
        Loads.Result result = loads.writersBehindAnImport(this::othersGetThrough);

        result.answers().get(0).expect(200);
        assertThat(result.answers().stream().skip(1).map(Answer::status))
                .hasSize(Loads.WRITERS)
                .isSubsetOf(201, 423);
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void writersWaitForADeletionWithoutHoldingUpOthers() throws Exception {
        Loads.Result result = loads.writersBehindADeletion(this::othersGetThrough);

        result.answers().get(0).expect(204);
        assertThat(result.answers().stream().skip(1).map(Answer::status))
                .hasSize(Loads.WRITERS)
                .isSubsetOf(404, 422, 423);
    }

    /** For what no HTTP client would do. */
    private Socket send(String request, String lastHeaders) throws IOException {
        Socket client =
                new Socket(InetAddress.getLoopbackAddress(), SERVER.address().getPort());
        client.setSoTimeout(120_000);
        client.getOutputStream()
                .write("%s HTTP/1.1\r\nHost: canopy\r\nAuthorization: %s\r\n%s"
                        .formatted(request, admin.headers().get("Authorization"), lastHeaders)
                        .getBytes(UTF_8));
        return client;
    }

    /** They are answered while the writers still wait. */
    private void othersGetThrough() {
        admin.get("messages?busId=" + loads.quietBus()).expect(200);
        admin.get("buses/" + loads.quietBus() + "/export").expect(200);
        admin.patch("buses/" + loads.quietBus(), "{'description': {'en': '?'}}", UUID.randomUUID())
                .expect(200);
        assertThat(gauges.waitingFor("bus")).isEqualTo(Loads.WRITERS);
    }

    private static void assertDoneOrRefused(Loads.Result result) {
        assertThat(result.done()).isPositive();
        result.answers().stream().filter(answer -> answer.status() != 200).forEach(refused -> {
            assertThat(refused.expect(503).text("/detail")).contains("busy with other large tasks");
            assertThat(refused.header("Retry-After")).isEqualTo("5");
        });
    }
}
