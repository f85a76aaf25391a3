package org.canopy.rest.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import org.canopy.managers.config.Variables;
import org.canopy.managers.setup.Installation;

/** Health and metrics. They need no user, so that they still answer when the database does not. */
@WebServlet({"/health/live", "/health/ready", "/metrics"})
public class MonitoringServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Installation installation;

    @Inject
    transient Metrics metrics;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Cache-Control", "no-store");
        if (!request.getServletPath().equals("/metrics")) {
            boolean up = request.getServletPath().endsWith("live") || installation.isReady();
            say(
                    response,
                    up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                    "application/json",
                    "{\"status\":\"" + (up ? "UP" : "DOWN") + "\"}");
        } else if (mayScrape(request)) {
            metrics.write(response);
        } else {
            say(
                    response,
                    HttpServletResponse.SC_FORBIDDEN,
                    "text/plain",
                    "Metrics need CANOPY_METRICS_TOKEN as a bearer token, or if that is not set a caller on this machine.");
        }
    }

    private static boolean mayScrape(HttpServletRequest request) {
        byte[] given =
                requireNonNullElse(request.getHeader("Authorization"), "").getBytes(UTF_8);
        return Variables.text("CANOPY_METRICS_TOKEN")
                .map(token -> MessageDigest.isEqual(given, ("Bearer " + token).getBytes(UTF_8)))
                .orElseGet(() -> request.getHeader("X-Forwarded-For") == null
                        && request.getRemoteAddr().matches("127\\..*|\\[?(0:0:0:0:0:0:0|:):1]?"));
    }

    private static void say(HttpServletResponse response, int status, String type, String line) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.getWriter().println(line);
    }
}
