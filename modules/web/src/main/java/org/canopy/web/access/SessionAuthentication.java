package org.canopy.web.access;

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
        return session != null && session.getAttribute(SIGNED_IN) instanceof SignedIn user
                ? signIn.resumeSession(user.userId(), user.at(), Instant.now())
                : Optional.empty();
    }

    /** For a user who has just given their password. */
    public void begin(HttpServletRequest request, long userId) {
        // An id that someone learned before the sign-in must be worthless after it.
        HttpSession session = request.getSession();
        request.changeSessionId();
        session.setAttribute(SIGNED_IN, new SignedIn(userId, Instant.now()));
    }

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        if (!(context.getAuthParameters().getCredential() instanceof UsernamePasswordCredential credential)) {
            return context.doNothing();
        }
        Optional<Actor> actor;
        try {
            actor = signIn.byPassword(credential.getCaller(), credential.getPasswordAsString());
        } catch (ThrottledException e) {
            // The container would turn an exception into an error page.
            request.setAttribute("throttled", e.summary());
            return AuthenticationStatus.SEND_FAILURE;
        }
        if (actor.isEmpty()) {
            return AuthenticationStatus.SEND_FAILURE;
        }
        begin(request, requireNonNull(actor.get().userId()));
        return context.notifyContainerAboutLogin(actor.get().login(), Set.of());
    }
}
