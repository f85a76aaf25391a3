package org.canopy.server.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.canopy.server.support.ApiClient;

/** A file, filled up to 3,000 signals, against itself with a hundred signals rescaled. */
record CompareBenchmark(ApiClient api, long site) {
    private static final int SIGNALS = 3_000;

    void run(Path file) throws Exception {
        long bus = api.createBus(site, "Compared");
        api.importDbc(bus, Files.readAllBytes(file));
        fillUp(bus, file);
        long release = api.create("releases", Map.of("busId", bus, "name", "1", "acceptFindings", true));
        long first = lastRevision(bus);
        for (JsonNode signal : api.get("signals?limit=100&busId=" + bus).get("items")) {
            api.patch("signals/" + signal.get("id"), Map.of("factor", "0.123"));
        }
        String diff = "buses/" + bus + "/diff?";
        repeat("a release with now", diff + "fromReleaseId=" + release);
        repeat("a revision with now", diff + "fromRevision=" + first);
        repeat("two revisions", diff + "fromRevision=" + first + "&toRevision=" + lastRevision(bus));
    }

    private void fillUp(long bus, Path file) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder(Files.readString(file, ISO_8859_1));
        long missing = SIGNALS - api.total("signals?busId=" + bus);
        for (int index = 0; index < missing; index++) {
            if (index % 8 == 0) {
                text.append("\nBO_ %d Added%d: 8 Sender\n".formatted(0x9F00_0000L + index, index));
            }
            text.append(" SG_ Value%d : %d|8@1+ (1,0) [0|0] \"\" Receiver\n".formatted(index, index % 8 * 8));
        }
        api.importDbc(bus, text.toString().getBytes(ISO_8859_1));
    }

    private long lastRevision(long bus) throws IOException, InterruptedException {
        return api.get("revisions?limit=1&busId=" + bus).at("/items/0/id").asLong();
    }

    private void repeat(String what, String route) throws Exception {
        Figures.row(
                "Compare " + what + ", 3,000 signals",
                Figures.text("%.0f ms", Stopwatch.median(Stopwatch.warm(11, () -> api.get(route)))));
    }
}
