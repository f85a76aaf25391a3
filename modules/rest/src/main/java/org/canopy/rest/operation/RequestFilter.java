package org.canopy.rest.operation;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.canopy.managers.capacity.Workload;
import org.jboss.logging.MDC;

/** Comes first in every request. It gives it an id, for the answer and each line of the log, times it, and ends its share of memory. */
public class RequestFilter extends HttpFilter {
    private static final String HEADER = "X-Request-Id";
    private static final String LOGGED_AS = "requestId";

    /** A proxy's own id joins its log and Canopy's. Anything else could forge a line. */
    private static final Pattern HARMLESS = Pattern.compile("[\\w-]{8,64}");

    @Inject
    Metrics metrics;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String id = Optional.ofNullable(request.getHeader(HEADER))
                .filter(HARMLESS.asMatchPredicate())
                .orElseGet(() ->
                        HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
        long start = System.nanoTime();
        int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        response.setHeader(HEADER, id);
        MDC.put(LOGGED_AS, id);
        // A page sends a command again if it loses the connection, and then waits for the first attempt.
        boolean stoppable =
                request.getMethod().equals("GET") || request.getRequestURI().startsWith("/api/");
        Workload.Visit visit = Workload.begin(stoppable ? Hangups.ofThisRequest() : () -> false);
        try (visit) {
            chain.doFilter(request, response);
            status = response.getStatus();
        } finally {
            MDC.remove(LOGGED_AS);
            metrics.count(request.getRequestURI(), status, Duration.ofNanos(System.nanoTime() - start));
        }
    }
}
