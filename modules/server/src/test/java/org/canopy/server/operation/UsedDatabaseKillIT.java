package org.canopy.server.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SteadyWriter;
import org.junit.jupiter.api.Test;

/**
 * H2 begins to reuse the space in its file after 45 seconds, and some of its versions lose commits from then on. A start
 * may compact the file, so each kill waits for that again. Most of the time is waiting, which four servers do side by side.
 */
class UsedDatabaseKillIT {

    private static final int SERVERS = 4;
    private static final int KILLS_OF_EACH = 5;
    private static final Duration IN_USE = Duration.ofSeconds(62);
    /** Faster writing only takes the processors from the starts. H2 2.5.252 loses commits at this pace. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private static final int MESSAGES = 300;
    private static final List<Moment> MOMENTS = List.of(Moment.values());

    private enum Moment {
        AMID_SMALL_WRITES,
        AMID_AN_IMPORT,
        AFTER_FIVE_IDLE_SECONDS
    }

    @Test
    void twentyKillsLoseNothingThatWasConfirmed() throws Exception {
        List<List<String>> losses = Crowd.of(SERVERS, number -> {
            try (CanopyProcess server = new CanopyProcess()) {
                return new Trial(server, number).losses();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });

        assertThat(losses.stream().flatMap(List::stream)).isEmpty();
    }

    /** One at a time, since a start takes all the processors that it can get. */
    private static synchronized RunningCanopy start(CanopyProcess server) throws Exception {
        return server.start();
    }

    /** One server, and all that it has confirmed so far. */
    private static final class Trial {
        private final CanopyProcess server;
        private final int number;
        private final Random random;
        private final Caller admin;
        private final long site;
        private final Map<Long, List<Long>> signalsByBus = new HashMap<>();
        private final List<Long> importsBegun = new CopyOnWriteArrayList<>();
        private final List<Long> importsConfirmed = new CopyOnWriteArrayList<>();
        private int buses;

        Trial(CanopyProcess server, int number) throws Exception {
            this.server = server;
            this.number = number;
            random = new Random(number);
            admin = Caller.admin(start(server));
            site = admin.create("sites", "{'code': 'A', 'name': 'A'}");
        }

        List<String> losses() throws Exception {
            List<String> losses = new ArrayList<>();
            for (int kill = 0; kill < KILLS_OF_EACH && losses.isEmpty(); kill++) {
                Moment moment = MOMENTS.get((number + kill) % MOMENTS.size());
                workAndKill(moment);
                start(server);
                missing().forEach(loss -> losses.add(moment + ": " + loss));
            }
            return losses;
        }

        private void workAndKill(Moment moment) throws Exception {
            long bus = newBus();
            SteadyWriter writer = new SteadyWriter(admin, bus, PAUSE);
            Thread.sleep(IN_USE.toMillis());
            if (moment == Moment.AMID_SMALL_WRITES) {
                writer.hurry();
            }
            writer.awaitMore(1 + random.nextInt(10));
            CompletableFuture<Void> imports = CompletableFuture.completedFuture(null);
            if (moment == Moment.AMID_AN_IMPORT) {
                int before = importsConfirmed.size();
                imports = CompletableFuture.runAsync(this::importUntilKilled, task -> new Thread(task).start());
                Await.until("an import is confirmed", () -> importsConfirmed.size() > before);
                Thread.sleep(200 + random.nextInt(1_000));
            } else if (moment == Moment.AFTER_FIVE_IDLE_SECONDS) {
                writer.close();
                Thread.sleep(5_000);
            }
            server.kill();
            writer.close();
            imports.join();
            signalsByBus.put(bus, writer.signalIds());
        }

        private void importUntilKilled() {
            try {
                while (true) {
                    long bus = newBus();
                    importsBegun.add(bus);
                    admin.upload("buses/" + bus + "/import", Networks.withMessages(MESSAGES))
                            .expect(200);
                    importsConfirmed.add(bus);
                }
            } catch (UncheckedIOException killed) {
                // What was confirmed until now is noted.
            }
        }

        private List<String> missing() {
            List<String> missing = new ArrayList<>();
            signalsByBus.forEach((bus, confirmed) -> {
                List<String> present =
                        admin.get("signals?limit=1000&busId=" + bus).each("id");
                confirmed.stream()
                        .filter(id -> !present.contains(id.toString()))
                        .forEach(id -> missing.add("signal " + id));
                if (admin.get("revisions?limit=1&busId=" + bus).total() <= 2L * confirmed.size()) {
                    missing.add("history of bus " + bus);
                }
            });
            for (long bus : importsBegun) {
                long signals = admin.get("signals?limit=1&busId=" + bus).total();
                if (signals != 8 * MESSAGES && (signals != 0 || importsConfirmed.contains(bus))) {
                    missing.add("all but " + signals + " signals of the import into bus " + bus);
                }
            }
            return missing;
        }

        private long newBus() {
            return admin.create("buses", "{'siteId': ?, 'name': 'B?'}", site, ++buses);
        }
    }
}
