package org.canopy.web.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Optional;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.CompanyIdentity;
import org.canopy.managers.access.SignInManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;

/** Leads a browser through the company's ways of signing in, as far as the settings name any. */
@Named
@ApplicationScoped
public class CompanySignIn {

    static final String OPEN_ID_PATH = "/sign-in/oidc";

    private static final String NEGOTIATE = "Negotiate";
    private static final String PENDING = "canopy.openId";

    private record Pending(OpenIdProvider.Attempt attempt, Address next) implements Serializable {}

    private interface Proof {
        CompanyIdentity check() throws SignInFailure;
    }

    private final Optional<OpenIdProvider> openId = OpenIdProvider.ofSettings();
    private final Optional<KerberosService> kerberos = KerberosService.ofSettings();

    @Inject
    SignInManager signIn;

    @Inject
    SessionAuthentication authentication;

    void requireSomeWayIn(@Observes Startup startup) {
        if (!signIn.takesPasswords() && openId.isEmpty() && kerberos.isEmpty()) {
            throw new IllegalStateException(
                    "With CANOPY_LOCAL_SIGN_IN=false nobody could sign in. Set CANOPY_OIDC_ISSUER or CANOPY_KERBEROS_KEYTAB.");
        }
    }

    public boolean hasOpenId() {
        return openId.isPresent();
    }

    public boolean hasKerberos() {
        return kerberos.isPresent();
    }

    /**
     * Asks for a Kerberos ticket, or takes the one that was sent. A browser without one shows the form that comes with
     * the question.
     *
     * @return whether the request is answered
     */
    public boolean negotiate(HttpServletRequest request, HttpServletResponse response, Address asked)
            throws IOException {
        if (kerberos.isEmpty() || !request.getMethod().equals("GET") || SignInPage.isInsistedOn(asked)) {
            return false;
        }
        String[] credentials =
                requireNonNullElse(request.getHeader("Authorization"), "").split(" +", 2);
        if (credentials.length < 2 || !credentials[0].equalsIgnoreCase(NEGOTIATE)) {
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
            response.setHeader("WWW-Authenticate", NEGOTIATE);
            return false;
        }
        admit(
                request,
                response,
                Account.KERBEROS,
                SignInPage.nextIn(asked),
                () -> kerberos.get().identify(credentials[1]));
        return true;
    }

    void leaveForProvider(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Address next = SignInPage.nextIn(Address.parse(OPEN_ID_PATH, request.getQueryString()));
        OpenIdProvider.Attempt attempt = new OpenIdProvider.Attempt(URI.create(request.getRequestURL() + "/callback"));
        try {
            URI page = openId.orElseThrow().signInPage(attempt);
            request.getSession().setAttribute(PENDING, new Pending(attempt, next));
            response.sendRedirect(page.toString());
        } catch (SignInFailure e) {
            refuse(request, response, Account.OIDC, next, e);
        }
    }

    void returnFromProvider(HttpServletRequest request, HttpServletResponse response) throws IOException {
        HttpSession session = request.getSession(false);
        if (session != null && session.getAttribute(PENDING) instanceof Pending pending) {
            session.removeAttribute(PENDING);
            admit(
                    request,
                    response,
                    Account.OIDC,
                    pending.next(),
                    () -> openId.orElseThrow()
                            .identify(pending.attempt(), requireNonNullElse(request.getQueryString(), "")));
        } else {
            refuse(
                    request,
                    response,
                    Account.OIDC,
                    Address.HOME,
                    new SignInFailure("This browser has begun no sign-in"));
        }
    }

    private void admit(
            HttpServletRequest request, HttpServletResponse response, Account account, Address next, Proof proof)
            throws IOException {
        try {
            Optional<Actor> actor = signIn.byCompany(proof.check(), Browser.originOf(request));
            actor.ifPresent(user -> authentication.begin(request, user));
            response.sendRedirect(
                    (actor.isPresent() ? next : SignInPage.address(next, SignInPage.Cause.DEACTIVATED)).toString());
        } catch (SignInFailure e) {
            refuse(request, response, account, next, e);
        }
    }

    private void refuse(
            HttpServletRequest request,
            HttpServletResponse response,
            Account account,
            Address next,
            SignInFailure failure)
            throws IOException {
        signIn.noteRefusal(account, String.valueOf(failure.getMessage()), Browser.originOf(request));
        response.sendRedirect(SignInPage.address(next, SignInPage.Cause.FAILED).toString());
    }
}
