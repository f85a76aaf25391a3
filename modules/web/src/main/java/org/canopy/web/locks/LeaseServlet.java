package org.canopy.web.locks;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.schema.Notation;
import org.canopy.managers.access.SignInManager;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.signin.SessionAuthentication;

/** Lets leases.js renew a form's lease and give it up. That needs no view, and works while a page is being left. */
@WebServlet("/leases/*")
public class LeaseServlet extends HttpServlet {

    @Inject
    SessionAuthentication authentication;

    @Inject
    SignInManager signIn;

    @Inject
    LeaseManager leases;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        boolean held;
        try {
            held = contextOf(request)
                    .filter(context -> leases.renew(context, leaseIn(request)))
                    .isPresent();
        } catch (RefusalException e) {
            held = false;
        }
        response.setStatus(held ? HttpServletResponse.SC_NO_CONTENT : HttpServletResponse.SC_GONE);
    }

    @Override
    protected void doDelete(HttpServletRequest request, HttpServletResponse response) {
        contextOf(request).ifPresent(context -> leases.release(context, leaseIn(request)));
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    private Optional<WorkContext> contextOf(HttpServletRequest request) {
        return authentication
                .actorOf(request)
                .map(actor ->
                        signIn.contextOf(actor, Locale.ENGLISH, Channel.PAGE).from(Browser.originOf(request)));
    }

    private static long leaseIn(HttpServletRequest request) {
        return Notation.wholeNumber(
                        requireNonNullElse(request.getPathInfo(), "/").substring(1))
                .orElse(0L);
    }
}
