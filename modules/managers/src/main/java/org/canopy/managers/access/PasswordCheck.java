package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import org.canopy.dao.access.UserController;
import org.canopy.dto.query.Filter;

/** Checks the password of a local account. It takes long, so it holds no transaction of its own. */
@ApplicationScoped
class PasswordCheck {
    @Inject
    UserController users;

    @Inject
    Throttle throttle;

    @Inject
    Passwords passwords;

    /** False alike for a wrong login, a wrong password and a deactivated user. Throws after too many of those. */
    public boolean passes(String login, String password) {
        boolean active = users.count(Filter.equal("login", login).and(Filter.equal("active", true))) > 0;
        return throttle.attempt(
                login,
                Instant.now(),
                () -> passwords.matches(password, users.passwordHashOf(login).orElse(null)) && active);
    }
}
