package org.canopy.server.managers;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import org.canopy.managers.access.Passwords;

/** Hashes with few rounds, because these tests create hundreds of users. */
@Alternative
@Priority(1)
@ApplicationScoped
public class QuickPasswords extends Passwords {
    @Inject
    Pbkdf2PasswordHash withDefaultRounds;

    @Override
    public String hash(String password) {
        return withDefaultRounds.generate(password.toCharArray());
    }
}
