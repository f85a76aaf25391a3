package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class UserTableIT extends TableContract<UserDto> {
    static final String PASSWORD = "long enough to pass";

    UserTableIT() {
        super(UserDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("login", scene.name(number))
                .with("name", "User " + number)
                .with("password", PASSWORD);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("mail", "workshop@example.org").with("active", false);
    }

    @Test
    void historyTellsWhenAPasswordWasSetButNotWhatItIs() {
        UserDto user = update(scene.the(UserDto.class), Values.of("password", PASSWORD + " again"));

        assertThat(historyOf(user).get(0).changes()).extracting(Change::field).containsExactly("passwordSetAt");
        assertThat(user + " " + historyOf(user)).doesNotContain(PASSWORD, "PBKDF2");
    }

    @Test
    void aUserIsDeactivatedAndNeverDeleted() {
        UserDto user = update(scene.the(UserDto.class), Values.of("active", false));

        assertThat(historyOf(user)).extracting(HistoryEntry::action).containsExactly(Action.UPDATED, Action.CREATED);
        assertThatThrownBy(() -> delete(user))
                .isInstanceOf(InUseException.class)
                .hasMessageContaining("Deactivate");
    }

    @Test
    void aLoginDiffersFromOthersInMoreThanCase() {
        String taken = scene.the(UserDto.class).login();

        assertThatThrownBy(() -> scene.add(UserDto.class, Values.of("login", taken.toLowerCase(Locale.ROOT))))
                .hasMessageContaining("login: This is already taken");
    }
}
