package org.canopy.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.access.Actor;
import org.canopy.managers.access.SignInManager;

/**
 * Signs people in to the pages. The session holds only the user's id, so a deactivated user is out with their next
 * request. The API has its own tokens and never looks at a session.
 */
@ApplicationScoped
public class SessionAuthentication implements HttpAuthenticationMechanism {
    private static final String USER_ID = "canopy.userId";

    @Inject
    SignInManager signIn;

    /** Who has signed in to this request's session, if they are still active. */
    public Optional<Actor> actorOf(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(USER_ID) instanceof Long userId
                ? signIn.resume(userId)
                : Optional.empty();
    }

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        if (!(context.getAuthParameters().getCredential() instanceof UsernamePasswordCredential credential)) {
            return context.doNothing();
        }
        Optional<Actor> actor = signIn.byPassword(credential.getCaller(), credential.getPasswordAsString());
        if (actor.isEmpty()) {
            return AuthenticationStatus.SEND_FAILURE;
        }
        // An id that someone learned before the sign-in must be worthless after it.
        HttpSession session = request.getSession();
        request.changeSessionId();
        session.setAttribute(USER_ID, actor.get().userId());
        return context.notifyContainerAboutLogin(actor.get().login(), Set.of());
    }
}
