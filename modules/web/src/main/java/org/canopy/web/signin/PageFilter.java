package org.canopy.web.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.managers.capacity.Workload;
import org.canopy.managers.setup.Incidents;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Route;
import org.canopy.web.frame.Steps;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Exceptions;
import org.omnifaces.util.Servlets;

/** The way in to every page. The views lie under WEB-INF, so nothing reaches them past the sign-in here. */
@WebFilter("/*")
public class PageFilter extends HttpFilter {
    private static final int SMALL_FORM_BYTES = 16 * 1024;

    @Inject
    SessionAuthentication authentication;

    @Inject
    CompanySignIn companySignIn;

    @Inject
    Tables tables;

    @Inject
    Work work;

    @Inject
    Notices notices;

    @Inject
    Steps steps;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        // A forward that fails leaves the request with the path of its view.
        String path = request.getRequestURI();
        if (path.startsWith("/api/")) {
            chain.doFilter(request, response);
            return;
        }
        Optional<Route> route = Route.of(path).filter(found -> found.table() == null || tables.hasPage(found.table()));
        try {
            if (Browser.isForged(request)) {
                response.sendError(HttpServletResponse.SC_FORBIDDEN);
            } else if (request.getContentType() != null
                    && request.getMethod().equals("POST")
                    && request.getContentLengthLong() < 0) {
                // Browsers always say it, and without it a form could be of any size.
                response.sendError(HttpServletResponse.SC_LENGTH_REQUIRED);
            } else if (route.isPresent()) {
                show(route.get(), request, response);
            } else {
                admitForm(request, false);
                chain.doFilter(request, response);
            }
        } catch (ServletException | RuntimeException e) {
            if (response.isCommitted()) {
                throw e;
            }
            explain(path, request, response, e);
        }
    }

    private void show(Route route, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        // The back button then shows today's data, and nothing after signing out.
        response.setHeader("Cache-Control", "no-store");
        Address address = Address.parse(request.getRequestURI(), request.getQueryString());

        Optional<Actor> actor = authentication.actorOf(request);
        if (actor.isEmpty() && !route.equals(Route.SIGN_IN)) {
            Address signIn = request.getMethod().equals("POST")
                    ? SignInPage.address(Browser.addressShown(request), SignInPage.Cause.EXPIRED)
                    : SignInPage.address(address, null);
            Servlets.facesRedirect(request, response, signIn.toString());
        } else if (actor.isPresent()) {
            steps.once(request, response, answer -> forward(route, address, actor.get(), request, answer));
        } else if (!companySignIn.negotiate(request, response, address)) {
            forward(route, address, null, request, response);
        }
    }

    /** The web server reads a form's fields into memory. Only files go to disk. */
    private static void admitForm(HttpServletRequest request, boolean signedIn) {
        long length = request.getContentLengthLong();
        if (!signedIn && length > SMALL_FORM_BYTES) {
            throw new TooLargeException(Phrase.of("frame.formTooLarge", SMALL_FORM_BYTES / 1024));
        }
        if (!requireNonNullElse(request.getContentType(), "").startsWith("multipart/")) {
            if (length > Limits.FILE_BYTES) {
                throw new TooLargeException();
            }
            Workload.expectForm(length);
        }
    }

    private void forward(
            Route route,
            Address address,
            @Nullable Actor actor,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, ServletException {
        admitForm(request, actor != null);
        work.open(route, address, actor, Browser.originOf(request));
        request.getRequestDispatcher(route.view())
                .forward(request.getMethod().equals("POST") ? new PostedParameters(request) : request, response);
    }

    /** The attributes are for the error page. */
    private void explain(String path, HttpServletRequest request, HttpServletResponse response, Exception failure)
            throws IOException {
        RefusalException refusal = Exceptions.extract(failure, RefusalException.class);
        if (refusal == null && Incidents.isOutage(failure)) {
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        } else if (refusal == null) {
            request.setAttribute("incident", Incidents.report(failure));
            response.sendError(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        } else if (refusal instanceof BusyException || refusal instanceof TooLargeException) {
            request.setAttribute("refusal", refusal.summary());
            request.setAttribute("overloaded", true);
            if (refusal instanceof BusyException) {
                response.setIntHeader("Retry-After", BusyException.RETRY_SECONDS);
            }
            response.sendError(
                    refusal instanceof BusyException
                            ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
                            : HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
        } else if (request.getMethod().equals("POST")) {
            // The page was open while its subject or the right to it went. Loading it again says so.
            Servlets.facesRedirect(
                    request, response, Browser.addressShown(request).toString());
        } else if (refusal instanceof LockedException) {
            // The page above a form shows the lock.
            notices.warn(Phrase.of("lock.notOpened"));
            response.sendRedirect(Address.of(path.replaceFirst("/(edit|new)/?$", ""), work.place())
                    .toString());
        } else {
            request.setAttribute("refusal", refusal.summary());
            response.sendError(
                    refusal instanceof ForbiddenException
                            ? HttpServletResponse.SC_FORBIDDEN
                            : HttpServletResponse.SC_NOT_FOUND);
        }
    }
}
