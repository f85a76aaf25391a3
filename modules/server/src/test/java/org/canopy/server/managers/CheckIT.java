package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckIT extends NetworkTest {
    private Manager<MessageDto> messages;

    @BeforeEach
    void importPump() {
        importFile(PUMP);
        messages = managers.of(MessageDto.class);
    }

    @Test
    void faultsAndTakenKeysAreNamedTogetherAndNothingIsWritten() {
        long revisions = database.revisions();

        List<Problem> problems = messages.check(
                admin.at(bus.place()),
                null,
                Values.of("name", " ").with("length", -1).with("canId", 256));

        assertThat(problems).extracting(Problem::field).containsExactlyInAnyOrder("name", "length", "canId");
        assertThat(problems).extracting(Problem::toString).contains("canId: This is already taken by message Status.");
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void fieldsThatAreNotFilledInYetAreNoFault() {
        assertThat(messages.check(admin.at(bus.place()), null, Values.of("name", "New")))
                .isEmpty();
    }

    @Test
    void aRecordMayKeepItsOwnKeyButNotTakeAnother() {
        long status = named(MessageDto.class, "Status").id();

        assertThat(messages.check(admin, status, Values.of("canId", 256))).isEmpty();
        assertThat(messages.check(admin, status, Values.of("canId", 512)))
                .extracting(Problem::field)
                .containsExactly("canId");
        assertThat(messages.check(admin, status, Values.of("canId", 512).with("extended", true)))
                .isEmpty();
    }

    @Test
    void keysAtASiteThatTheUserMayNotReadSeemFree() {
        WorkContext outsider = scene.newUser(Role.SITE_ADMIN, newScene().site());
        Values takenId = Values.of("busId", bus.id()).with("canId", 256);
        Values takenName = Values.of("siteId", bus.siteId()).with("name", bus.name());

        assertThat(messages.check(admin, null, takenId)).isNotEmpty();
        assertThat(messages.check(outsider, null, takenId)).isEmpty();
        assertThat(managers.of(BusDto.class).check(admin, null, takenName)).isNotEmpty();
        assertThat(managers.of(BusDto.class).check(outsider, null, takenName)).isEmpty();
    }

    @Test
    void aRecordThatTheUserMayNotReadCannotBeChecked() {
        WorkContext outsider = scene.newUser(Role.SITE_ADMIN, newScene().site());
        long status = named(MessageDto.class, "Status").id();

        assertThatThrownBy(() -> messages.check(outsider, status, Values.NONE)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aCodeThatAnUnreadableSiteHoldsIsRefusedWithoutNamingThatSite() {
        SiteDto hidden = newScene().the(SiteDto.class);
        SiteDto own = scene.the(SiteDto.class);
        WorkContext user = scene.newUser(Role.SITE_ADMIN, scene.site());
        Manager<SiteDto> sites = managers.of(SiteDto.class);
        Values taken = Values.of("code", hidden.code());

        assertThat(sites.check(user, own.id(), taken)).isEmpty();
        assertThatThrownBy(() -> sites.update(user, own.id(), own.version(), taken))
                .isInstanceOf(DuplicateException.class)
                .hasMessageNotContaining(hidden.name());
    }
}
