package org.canopy.web.frame;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.canopy.dto.access.Actor;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.RefusalException;
import org.canopy.web.access.SessionAuthentication;
import org.omnifaces.util.Exceptions;
import org.omnifaces.util.Servlets;

/** The way in to every page. The views lie under WEB-INF, so nothing reaches them past the sign-in here. */
@WebFilter("/*")
public class PageFilter extends HttpFilter {
    @Inject
    SessionAuthentication authentication;

    @Inject
    Tables tables;

    @Inject
    Work work;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<Route> route = Route.of(request.getRequestURI())
                .filter(found -> found.table() == null || tables.hasPage(found.table()));
        if (route.isEmpty()) {
            chain.doFilter(request, response);
        } else if (request.getMethod().equals("POST") && "cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else {
            show(route.get(), request, response);
        }
    }

    private void show(Route route, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        // The back button then shows today's data, and nothing after signing out.
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        Address address = Address.parse(request.getRequestURI(), request.getQueryString());
        Optional<Actor> actor = authentication.actorOf(request);
        if (actor.isEmpty() && !route.equals(Route.SIGN_IN)) {
            sendToSignIn(request, response, address);
            return;
        }
        try {
            work.open(route, address, actor.orElse(null));
            request.getRequestDispatcher(route.view()).forward(request, response);
        } catch (ServletException | RefusalException e) {
            RefusalException refusal = Exceptions.extract(e, RefusalException.class);
            if (refusal == null || response.isCommitted()) {
                throw e;
            }
            refuse(request, response, refusal);
        }
    }

    private static void sendToSignIn(HttpServletRequest request, HttpServletResponse response, Address wanted) {
        boolean wasWorking = request.getMethod().equals("POST");
        Address next = wasWorking ? Browser.addressShown(request) : wanted;
        Address signIn = Address.of("/sign-in")
                .with("next", next.equals(Address.of("/")) ? null : next)
                .with("expired", wasWorking ? "true" : null);
        Servlets.facesRedirect(request, response, signIn.toString());
    }

    private void refuse(HttpServletRequest request, HttpServletResponse response, RefusalException refusal)
            throws IOException {
        if (request.getMethod().equals("POST")) {
            // The page was open while its subject or the right to it went. Loading it again says so.
            Servlets.facesRedirect(
                    request, response, Browser.addressShown(request).toString());
            return;
        }
        // For the error page.
        request.setAttribute("refusal", refusal.summary());
        response.sendError(
                refusal instanceof ForbiddenException
                        ? HttpServletResponse.SC_FORBIDDEN
                        : HttpServletResponse.SC_NOT_FOUND);
    }
}
