package org.canopy.rest.entry;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.canopy.rest.Api;
import org.canopy.rest.error.ProblemDetails;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.PercentEncoding;
import org.jspecify.annotations.Nullable;

/** Comes before the container's REST servlet, which answers with a page of HTML when it cannot parse a request. */
@WebFilter(Api.ROOT + "/*")
public class ApiFilter extends HttpFilter {
    @Inject
    ProblemMapper problems;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
        try {
            PercentEncoding.decode("path", request.getRequestURI());
        } catch (Rejection e) {
            response.setStatus(e.status());
            response.setContentType(ProblemDetails.MEDIA_TYPE);
            response.getOutputStream().write((byte[]) problems.toResponse(e).getEntity());
            return;
        }
        chain.doFilter(new Unnegotiated(request), response);
    }

    /** Hides the headers that the container would parse. No route is chosen by them, so an odd one does no harm. */
    private static final class Unnegotiated extends HttpServletRequestWrapper {
        private static final Set<String> HIDDEN = Set.of("accept", "accept-language", "content-type");

        Unnegotiated(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getContentType() {
            return null;
        }

        @Override
        public Enumeration<String> getHeaderNames() {
            List<String> names = Collections.list(super.getHeaderNames());
            names.removeIf(name -> HIDDEN.contains(name.toLowerCase(Locale.ROOT)));
            return Collections.enumeration(names);
        }
    }
}
