package org.canopy.web.signin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

@Named
@RequestScoped
public class SignOut {
    @Inject
    Work work;

    @Inject
    LeaseManager leases;

    @Inject
    SessionAuthentication authentication;

    public void now() {
        // The page can no longer give up its lease once the session is gone.
        leases.releaseAll(work.context());
        authentication.end(Faces.getRequest());
        Browser.goTo(SignInPage.address(Address.HOME, SignInPage.Cause.SIGNED_OUT));
    }
}
