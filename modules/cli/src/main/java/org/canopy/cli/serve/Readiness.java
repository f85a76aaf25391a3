package org.canopy.cli.serve;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;

/** Waits until a booted server answers, or is known to have failed. */
final class Readiness {
    private static final String LIMIT = "CANOPY_START_SECONDS";
    private static final int PAUSE_MS = 50;
    private static final int ANSWER_TIMEOUT_MS = 10_000;

    private Readiness() {}

    /** Generous, since a start may have a large database to migrate, on a busy machine. */
    static Duration limitIn(Environment environment) {
        String seconds = environment.get(LIMIT).orElse("3600");
        if (!seconds.matches("[1-9]\\d{0,4}")) {
            throw new Failure(LIMIT + " must be a number of seconds from 1 to 99999, not \"" + seconds + "\".");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }

    static void await(Address address, StartupLog log, Duration limit) throws IOException, InterruptedException {
        URI status = address.url().resolve("api/v1/status");
        Instant deadline = Instant.now().plus(limit);
        while (!answers(status)) {
            Optional<String> failure = log.failure();
            if (failure.isPresent()) {
                throw new Failure("Canopy could not start:\n" + failure.get() + "\nMore is in " + log.file());
            }
            if (Instant.now().isAfter(deadline)) {
                throw new Failure(
                        "Canopy was not ready within its limit of %d seconds: %s does not answer 200. Raise %s, or see %s"
                                .formatted(limit.toSeconds(), status, LIMIT, log.file()));
            }
            Thread.sleep(PAUSE_MS);
        }
    }

    private static boolean answers(URI status) {
        try {
            HttpURLConnection connection = (HttpURLConnection) status.toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(ANSWER_TIMEOUT_MS);
            connection.setReadTimeout(ANSWER_TIMEOUT_MS);
            boolean ready = connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            connection.disconnect();
            return ready;
        } catch (IOException notListening) {
            return false;
        }
    }
}
