package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.managers.locks.LockManager;
import org.canopy.managers.locks.OneEditorManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LocksIT extends NetworkTest {

    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);
    private static final RecordType<CycleDto> CYCLES = RecordType.of(CycleDto.class);
    private static final Values NEW_UNIT = Values.of("unit", "kPa");

    @Inject
    LeaseManager leases;

    @Inject
    LockManager locks;

    @Inject
    OneEditorManager oneEditor;

    @Inject
    BulkManager bulk;

    @Inject
    Race race;

    private WorkContext holder;
    private SignalDto pressure;

    @BeforeEach
    void fillBus() {
        importFile(PUMP);
        holder = scene.newUser(Role.ENGINEER, bus.place());
        pressure = named(SignalDto.class, "Pressure");
    }

    @AfterEach
    void freeTheCatalog() {
        oneEditor.mark(admin, "cycles", false);
        locks.live(admin).stream()
                .filter(lock -> lock.table().equals("cycles"))
                .map(LockDto::id)
                .findFirst()
                .ifPresent(id -> locks.lift(admin, id));
    }

    @Test
    void aLeaseHoldsAgainstEveryWayOfChangingItsRecord() {
        leases.take(holder, SIGNALS, pressure.id());
        String before = export();

        assertLocked(() -> update(pressure, NEW_UNIT));
        assertLocked(() -> update(pressure, Values.of("description", Texts.of("de", "Druck"))));
        assertLocked(() -> delete(pressure));
        assertLocked(() -> bulk.update(admin, SIGNALS, List.of(new Edit(pressure.id(), pressure.version(), NEW_UNIT))));
        assertLocked(() -> importFile(PUMP.replace("\"bar\"", "\"kPa\"")));
        assertLocked(() -> delete(named(MessageDto.class, "Status")));
        assertLocked(() -> delete(reread(bus)));
        assertLocked(() -> delete(scene.the(SiteDto.class)));
        assertLocked(() -> leases.take(admin, SIGNALS, pressure.id()));
        assertLocked(() -> locks.checkOut(admin, bus.id()));
        assertThat(export()).isEqualTo(before);
    }

    @Test
    void aLeaseLeavesItsHolderAndAllOtherRecordsFree() {
        leases.take(holder, SIGNALS, pressure.id());

        importFile(PUMP.replace("\"%\"", "\"cm\""));
        managers.of(SIGNALS).update(holder, pressure.id(), pressure.version(), NEW_UNIT);

        assertThat(export()).contains("\"cm\"", "\"kPa\"");
    }

    @Test
    void ofTwoWhoOpenAFormAtOnceOneGetsIt() throws Exception {
        CycleDto cycle = scene.the(CycleDto.class);
        WorkContext first = scene.newAdmin();

        assertThatThrownBy(race.between(
                        () -> leases.take(first, SIGNALS, pressure.id()),
                        () -> leases.take(admin, SIGNALS, pressure.id()))::join)
                .hasCauseInstanceOf(LockedException.class);
        assertThatThrownBy(
                        race.between(
                                () -> leases.take(first, CYCLES, cycle.id()),
                                () -> leases.take(admin, CYCLES, cycle.id()))::join)
                .hasCauseInstanceOf(LockedException.class);
    }

    @Test
    void aLeaseLastsFiveMinutesAndGoesOnIfNobodyCameInBetween() throws SQLException {
        LockDto lease = leases.take(holder, SIGNALS, pressure.id());
        assertThat(Duration.between(lease.since(), lease.expiresAt()).toMinutes())
                .isEqualTo(5);

        expire(lease);
        assertThat(locks.live(admin)).extracting(LockDto::id).doesNotContain(lease.id());
        assertThat(leases.renew(holder, lease.id())).isTrue();
        assertLocked(() -> update(pressure, NEW_UNIT));

        expire(lease);
        leases.take(admin, SIGNALS, pressure.id());
        assertThatThrownBy(() -> leases.renew(holder, lease.id())).isInstanceOf(LockedException.class);
    }

    @Test
    void aCheckedOutBusIsItsHoldersAloneUntilItIsCheckedIn() {
        LockDto lock = locks.checkOut(holder.because("New pump"), bus.id());

        assertLocked(() -> scene.add(NodeDto.class, Values.NONE));
        assertLocked(() -> update(pressure, NEW_UNIT));
        assertLocked(() -> importFile(PUMP));
        assertLocked(() -> update(reread(bus), Values.of("name", "Other")));
        assertLocked(() -> delete(scene.the(SiteDto.class)));
        assertLocked(() -> leases.take(admin, SIGNALS, pressure.id()));
        assertThat(export()).contains("Pressure");
        assertThat(managers.of(SIGNALS)
                        .update(holder, pressure.id(), pressure.version(), NEW_UNIT)
                        .unit())
                .isEqualTo("kPa");

        locks.lift(holder, lock.id());
        assertThat(importFile(PUMP).count(Action.UPDATED)).isOne();
    }

    @Test
    void aMarkedCatalogHasOneEditorAtATime() {
        CycleDto cycle = scene.the(CycleDto.class);
        oneEditor.mark(admin, "cycles", true);
        LockDto lease = leases.takeForNew(holder, CYCLES).orElseThrow();

        assertLocked(() -> scene.add(CycleDto.class, Values.NONE));
        assertLocked(() -> update(cycle, Values.of("name", scene.name(90))));
        assertLocked(() -> delete(cycle));
        assertLocked(() -> leases.take(admin, CYCLES, cycle.id()));

        leases.release(holder, lease.id());
        assertThat(update(cycle, Values.of("name", scene.name(90))).version()).isGreaterThan(cycle.version());
    }

    @Test
    void aBrokenLeaseCannotBeRenewed() {
        LockDto lease = leases.take(holder, SIGNALS, pressure.id());
        LockDto fromSecondTab = leases.take(holder, SIGNALS, pressure.id());

        locks.lift(scene.newUser(Role.BUS_ADMIN, bus.place()), lease.id());

        assertThat(leases.renew(holder, fromSecondTab.id())).isFalse();
        assertThat(update(pressure, NEW_UNIT).unit()).isEqualTo("kPa");
    }

    @Test
    void locksEndWithTheirUserAndWithTheirBus() {
        locks.checkOut(holder, bus.id());
        update(managers.of(UserDto.class).get(admin, holder.actor().userId()), Values.of("active", false));
        assertThat(locks.live(admin)).extracting(LockDto::busId).doesNotContain(bus.id());

        locks.checkOut(admin, bus.id());
        delete(reread(bus));
        assertThat(locks.live(admin)).extracting(LockDto::busId).doesNotContain(bus.id());
    }

    @Test
    void locksEndWithTheRightToEdit() {
        locks.checkOut(holder, bus.id());

        update(
                managers.of(GrantDto.class)
                        .get(admin, holder.actor().grants().get(0).id()),
                Values.of("role", Role.READER));

        assertThat(locks.live(admin)).extracting(LockDto::busId).doesNotContain(bus.id());
    }

    @Test
    void noFormKeepsATokenFromBeingRevoked() {
        TokenDto token = managers.of(TokenDto.class).create(holder, Values.of("name", "ci"));
        leases.take(holder, RecordType.of(TokenDto.class), token.id());

        delete(token);

        assertThat(locks.live(admin)).extracting(LockDto::table).doesNotContain("tokens");
    }

    private void assertLocked(Runnable write) {
        assertThatThrownBy(write::run)
                .isInstanceOf(LockedException.class)
                .hasMessageContaining(holder.actor().name());
    }

    private void expire(LockDto lease) throws SQLException {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("update locks set expires_at = since - interval '1' second where id = " + lease.id());
        }
    }
}
