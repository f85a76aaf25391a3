package org.canopy.rest.operation;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.canopy.managers.capacity.Workload;
import org.canopy.managers.setup.Installation;

/** What Prometheus learns of this server. */
@ApplicationScoped
public class Metrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram requests = Histogram.builder()
            .name("canopy_request_seconds")
            .help("How long answers took.")
            .labelNames("kind", "status")
            .classicOnly()
            .withoutExemplars()
            .register(registry);

    @Inject
    Installation installation;

    @PostConstruct
    void register() {
        JvmMetrics.builder().register(registry);
        GaugeWithCallback.builder()
                .name("canopy_ready")
                .help("1 if Canopy has started and its database answers.")
                .callback(gauge -> gauge.call(installation.isReady() ? 1 : 0))
                .register(registry);
        GaugeWithCallback.builder()
                .name("canopy_waiting")
                .help("Requests in a queue, by what they wait for.")
                .labelNames("for")
                .callback(gauge -> Workload.waiting().forEach((what, count) -> gauge.call(count, what)))
                .register(registry);
        CounterWithCallback.builder()
                .name("canopy_refused_total")
                .help("Work that was refused or stopped for the sake of the server.")
                .labelNames("cause")
                .callback(counter ->
                        Workload.refusals().forEach((cause, count) -> counter.call(count.doubleValue(), cause)))
                .register(registry);
        GaugeWithCallback.builder()
                .name("canopy_memory_budget_bytes")
                .help("The part of the heap that heavy work may take.")
                .callback(gauge -> gauge.call((double) Workload.memoryBudget()))
                .register(registry);
        GaugeWithCallback.builder()
                .name("canopy_memory_taken_bytes")
                .help("How much of that is taken.")
                .callback(gauge -> gauge.call((double) Workload.memoryTaken()))
                .register(registry);
        CounterWithCallback.builder()
                .name("canopy_sql_statements_total")
                .help("SQL statements that Hibernate has prepared.")
                .callback(counter -> counter.call((double) Workload.statements()))
                .register(registry);
    }

    /** Not by route, since callers choose the path and could fill the memory with labels. */
    void count(String path, int status, Duration time) {
        String kind = path.startsWith("/api/")
                ? "api"
                : path.startsWith("/jakarta.faces.resource/")
                        ? "file"
                        : path.matches("/health/.*|/metrics") ? "monitoring" : "page";
        requests.labelValues(kind, Integer.toString(status)).observe(time.toNanos() / 1e9);
    }

    void write(HttpServletResponse response) throws IOException {
        response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
        PrometheusTextFormatWriter.create().write(response.getOutputStream(), registry.scrape());
    }
}
