package org.canopy.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

@Named
@RequestScoped
public class SignInPage {
    private String login = "";
    private String password = "";
    private boolean refused;

    @Inject
    SecurityContext security;

    @Inject
    Work work;

    public void signIn() {
        AuthenticationParameters attempt = AuthenticationParameters.withParams()
                .credential(new UsernamePasswordCredential(login.strip(), password));
        refused =
                security.authenticate(Faces.getRequest(), Faces.getResponse(), attempt) != AuthenticationStatus.SUCCESS;
        if (!refused) {
            Browser.goTo(Browser.local(work.address().text("next")).orElse(Address.of("/")));
        }
    }

    public boolean refused() {
        return refused;
    }

    public boolean expired() {
        return !refused && !work.address().text("expired").isEmpty();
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
