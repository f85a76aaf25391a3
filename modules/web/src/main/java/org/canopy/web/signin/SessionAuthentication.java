package org.canopy.web.signin;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.access.Actor;
import org.canopy.dto.error.ThrottledException;
import org.canopy.managers.access.SignInManager;
import org.canopy.web.frame.Browser;

/**
 * Signs people in to the pages. The session holds only who signed in and when, so a deactivated user is out with their next
 * request. The API has its own tokens and never looks at a session.
 */
@ApplicationScoped
public class SessionAuthentication implements HttpAuthenticationMechanism {
    private static final String SIGNED_IN = "canopy.signedIn";

    private record SignedIn(long userId, Instant at) implements Serializable {}

    @Inject
    SignInManager signIn;

    /** Who has signed in to this request's session, if they are still active. */
    public Optional<Actor> actorOf(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session == null || !(session.getAttribute(SIGNED_IN) instanceof SignedIn user)) {
            return Optional.empty();
        }
        Optional<Actor> actor = signIn.resumeSession(user.userId(), user.at(), Instant.now());
        if (actor.isEmpty()) {
            // For good, even if the user is made active again.
            session.removeAttribute(SIGNED_IN);
        }
        return actor;
    }

    /** A new session, so that its id is known to nobody else and it holds no page of an earlier user. */
    public void begin(HttpServletRequest request, Actor user) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        request.getSession().setAttribute(SIGNED_IN, new SignedIn(requireNonNull(user.userId()), Instant.now()));
    }

    /** Keeps the session of a user who has just changed their password. */
    public void renew(HttpServletRequest request, long userId) {
        request.changeSessionId();
        request.getSession().setAttribute(SIGNED_IN, new SignedIn(userId, Instant.now()));
    }

    public void end(HttpServletRequest request) {
        actorOf(request).ifPresent(user -> signIn.noteSignOut(user, Browser.originOf(request)));
        request.getSession().invalidate();
    }

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        if (!(context.getAuthParameters().getCredential() instanceof UsernamePasswordCredential credential)) {
            return context.doNothing();
        }
        Optional<Actor> actor;
        try {
            actor = signIn.byPassword(
                    credential.getCaller(), credential.getPasswordAsString(), Browser.originOf(request));
        } catch (ThrottledException e) {
            // The container would turn an exception into an error page.
            request.setAttribute("throttled", e.summary());
            return AuthenticationStatus.SEND_FAILURE;
        }
        if (actor.isEmpty()) {
            return AuthenticationStatus.SEND_FAILURE;
        }
        begin(request, actor.get());
        return context.notifyContainerAboutLogin(actor.get().login(), Set.of());
    }
}
