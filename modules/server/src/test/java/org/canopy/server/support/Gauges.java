package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.concurrent.Callable;

/** What a server's {@code /metrics} say. */
public record Gauges(URI server) {
    /** The name is that of the line, with its labels. */
    public long of(String name) {
        try (InputStream text = server.resolve("/metrics").toURL().openStream()) {
            return new String(text.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(name + " "))
                    .mapToLong(line -> (long) Double.parseDouble(line.substring(name.length())))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long waitingFor(String what) {
        return of("canopy_waiting{for=\"" + what + "\"}");
    }

    public long refused(String cause) {
        return of("canopy_refused_total{cause=\"" + cause + "\"}");
    }

    /** The SQL statements of a request. Asking for the metrics takes some too, which are not counted. */
    public long statementsOf(Callable<?> request) throws Exception {
        long first = statements();
        long second = statements();
        request.call();
        return statements() - second - (second - first);
    }

    private long statements() {
        return of("canopy_sql_statements_total");
    }
}
