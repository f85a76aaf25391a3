package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import org.canopy.dto.access.IssuedToken;
import org.canopy.dto.access.Origin;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.SignInManager;
import org.canopy.managers.access.TokenManager;
import org.junit.jupiter.api.Test;

class TokenTableIT extends TableContract<TokenDto> {
    @Inject
    TokenManager tokens;

    @Inject
    SignInManager sessions;

    TokenTableIT() {
        super(TokenDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("name", "nightly build");
    }

    @Test
    void aTokenWorksThroughItsLastDayAndNoLonger() throws SQLException {
        IssuedToken issued = tokens.issue(admin, Values.of("name", "ci").with("expiresOn", LocalDate.of(2999, 1, 31)));
        assertThat(issued.record().isExpiredAt(Instant.parse("2999-01-31T23:59:59Z")))
                .isFalse();
        assertThat(issued.record().isExpiredAt(Instant.parse("2999-02-01T00:00:00Z")))
                .isTrue();
        assertThat(sessions.byToken(issued.secret(), Origin.NONE)).isPresent();

        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("update tokens set expires_on = date '2020-01-01' where id = "
                    + issued.record().id());
        }

        assertThat(sessions.byToken(issued.secret(), Origin.NONE)).isEmpty();
    }
}
