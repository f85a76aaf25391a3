package org.canopy.cli.serve;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.canopy.cli.common.Failure;

/** Waits until a booted server answers, or is known to have failed. */
final class Readiness {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int PAUSE_MS = 200;
    private static final int ANSWER_TIMEOUT_MS = 10_000;

    private Readiness() {}

    static void await(Address address, StartupLog log) throws IOException, InterruptedException {
        URI status = address.url().resolve("api/v1/status");
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!answers(status)) {
            Optional<String> failure = log.failure();
            if (failure.isPresent()) {
                throw new Failure("Canopy could not start:\n" + failure.get() + "\nMore is in " + log.file());
            }
            if (Instant.now().isAfter(deadline)) {
                throw new Failure("Canopy started, but " + status + " does not answer 200. See " + log.file());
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
