package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LastAdministratorIT extends ManagerTest {
    private static final Filter ADMINS = Filter.equal("systemAdmin", true).and(Filter.equal("active", true));
    private static final Values DEMOTED = Values.of("systemAdmin", false);

    @Inject
    Race race;

    private UserDto first;

    @BeforeEach
    void findTheOnlyAdministrator() {
        assertThat(admins()).hasSize(1);
        first = admins().get(0);
    }

    @AfterEach
    void makeThemTheOnlyOneAgain() {
        update(reread(first), Values.of("systemAdmin", true).with("active", true));
        admins().stream().filter(user -> user.id() != first.id()).forEach(user -> update(user, DEMOTED));
    }

    @Test
    void theLastAdministratorCannotBeDemotedDeactivatedOrDeleted() {
        scene.add(UserDto.class, Values.of("systemAdmin", true).with("active", false));

        assertThatThrownBy(() -> update(first, DEMOTED))
                .isInstanceOf(InvalidException.class)
                .hasMessageContaining("systemAdmin: This is the last");
        assertThatThrownBy(() -> update(first, Values.of("active", false)))
                .isInstanceOf(InvalidException.class)
                .hasMessageContaining("active: This is the last");
        assertThatThrownBy(() -> delete(first))
                .isInstanceOf(InUseException.class)
                .hasMessageContaining("cannot be deleted");
        assertThat(admins()).containsExactly(first);
    }

    @Test
    void anAdministratorCanStepDownOnceThereIsAnother() {
        UserDto successor = scene.add(UserDto.class, Values.of("systemAdmin", true));

        update(first, DEMOTED);

        assertThat(admins()).containsExactly(successor);
    }

    @Test
    void ofTwoAdministratorsWhoStepDownAtOnceOneStays() throws Exception {
        UserDto other = scene.add(UserDto.class, Values.of("systemAdmin", true));

        CompletableFuture<Void> second = race.between(() -> update(other, DEMOTED), () -> update(first, DEMOTED));

        assertThatThrownBy(second::join).hasCauseInstanceOf(InvalidException.class);
        assertThat(admins()).containsExactly(first);
    }

    private List<UserDto> admins() {
        return managers.of(UserDto.class).page(admin, Query.of(ADMINS)).items();
    }
}
