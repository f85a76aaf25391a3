package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.canopy.managers.access.SignInManager;
import org.junit.jupiter.api.Test;

class SessionLimitIT extends ManagerTest {
    @Inject
    SignInManager sessions;

    @Test
    void aSessionEndsTwelveHoursAfterItsSignIn() {
        long userId = admin.actor().userId();
        Instant signedIn = Instant.now();

        assertThat(sessions.resumeSession(userId, signedIn, signedIn.plus(Duration.ofMinutes(719))))
                .isPresent();
        assertThat(sessions.resumeSession(userId, signedIn, signedIn.plus(Duration.ofMinutes(721))))
                .isEmpty();
    }
}
