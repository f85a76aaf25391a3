package org.canopy.web.signin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Notation;
import org.canopy.managers.access.SignInManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

@Named
@RequestScoped
public class SignInPage {
    /** Why someone who did not ask for the form has been sent to it. */
    public enum Cause {
        EXPIRED,
        SIGNED_OUT,
        FAILED,
        DEACTIVATED
    }

    private String login = "";
    private String password = "";
    private boolean refused;

    @Inject
    SecurityContext security;

    @Inject
    Work work;

    @Inject
    SignInManager signIn;

    public static Address address(Address next, @Nullable Cause cause) {
        return Address.of("/sign-in")
                .with("next", next.equals(Address.HOME) ? null : next)
                .with("cause", cause == null ? null : Notation.code(cause));
    }

    static Address nextIn(Address signIn) {
        return Browser.local(signIn.text("next")).orElse(Address.HOME);
    }

    /** Signing in by itself would undo a sign-out, or fail again and again. */
    static boolean isInsistedOn(Address signIn) {
        return causeIn(signIn).filter(cause -> cause != Cause.EXPIRED).isPresent();
    }

    public boolean takesPasswords() {
        return signIn.takesPasswords();
    }

    public Address openId() {
        return Address.of(CompanySignIn.OPEN_ID_PATH)
                .with("next", work.address().text("next"));
    }

    /** Null if Kerberos has been tried just now. */
    public @Nullable Address kerberos() {
        return isInsistedOn(work.address()) ? address(nextIn(work.address()), null) : null;
    }

    public void signIn() {
        AuthenticationParameters attempt = AuthenticationParameters.withParams()
                .credential(new UsernamePasswordCredential(login.strip(), password));
        refused =
                security.authenticate(Faces.getRequest(), Faces.getResponse(), attempt) != AuthenticationStatus.SUCCESS;
        if (!refused) {
            Browser.goTo(nextIn(work.address()));
        }
    }

    public boolean refused() {
        return refused;
    }

    public @Nullable Phrase cause() {
        return causeIn(work.address())
                .filter(cause -> !refused)
                .map(Notation::title)
                .orElse(null);
    }

    private static Optional<Cause> causeIn(Address signIn) {
        return Stream.of(Cause.values())
                .filter(cause -> Notation.code(cause).equals(signIn.text("cause")))
                .findFirst();
    }

    public String getLogin() {
        return login;
    }

    public void setLogin(String login) {
        this.login = login;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }
}
