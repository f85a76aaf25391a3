package org.canopy.web.signin;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.managers.setup.Incidents;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.DraftGone;
import org.canopy.web.frame.InterfaceLanguage;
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

    /** A page that fails halfway can still be replaced by the error page. */
    private static final int BUFFER_BYTES = 256 * 1024;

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

    @Inject
    InterfaceLanguage language;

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
        boolean forged = Browser.isForged(request);
        boolean behindSignIn =
                !forged && route.filter(page -> !page.equals(Route.SIGN_IN)).isPresent();
        if (PostedForms.refuses(request, response, behindSignIn, language::locale)) {
            return;
        }
        try {
            if (forged) {
                response.sendError(HttpServletResponse.SC_FORBIDDEN);
            } else if (route.isPresent()) {
                show(route.get(), request, response);
            } else {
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
        response.setBufferSize(BUFFER_BYTES);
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

    private void forward(
            Route route,
            Address address,
            @Nullable Actor actor,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, ServletException {

        try {
            work.open(route, address, actor, Browser.originOf(request));
        } catch (DraftGone gone) {
            notices.warn(gone.explanation());
            Servlets.facesRedirect(request, response, gone.page().toString());
            return;
        }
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
            explainOverload(request, response, refusal);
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

    private void explainOverload(HttpServletRequest request, HttpServletResponse response, RefusalException refusal)
            throws IOException {
        int status = HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
        if (refusal instanceof BusyException) {
            status = HttpServletResponse.SC_SERVICE_UNAVAILABLE;
            response.setIntHeader("Retry-After", BusyException.RETRY_SECONDS);
        }
        if (request.getMethod().equals("POST")) {
            PostedForms.refuse(response, status, refusal.summary().in(language.locale()));
        } else {
            request.setAttribute("refusal", refusal.summary());
            request.setAttribute("overloaded", true);
            response.sendError(status);
        }
    }
}
