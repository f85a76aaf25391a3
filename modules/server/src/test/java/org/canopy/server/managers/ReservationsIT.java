package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.functions.FunctionCodeManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReservationsIT extends NetworkTest {
    @Inject
    FunctionCodeManager codes;

    @Inject
    Race race;

    private WorkContext holder;
    private WorkContext colleague;

    @BeforeEach
    void addEngineers() {
        holder = scene.newUser(Role.ENGINEER, bus.place());
        colleague = scene.newUser(Role.ENGINEER, bus.place());
    }

    @Test
    void theLowestFreeNumbersAreReservedInOneRevision() {
        scene.add(FunctionCodeDto.class, Values.of("number", 101));
        long revisions = database.revisions();

        assertThat(reserve(holder, Values.of("count", 3).with("from", 100)))
                .extracting(FunctionCodeDto::number, FunctionCodeDto::reservedBy)
                .containsExactly(
                        tuple(100, holder.actor().login()),
                        tuple(102, holder.actor().login()),
                        tuple(103, holder.actor().login()));
        assertThat(database.revisions()).isEqualTo(revisions + 1);
        assertThatThrownBy(() -> reserve(holder, Values.of("count", 101)))
                .hasMessageContaining("count: Must be at most 100.");
        assertThatThrownBy(() -> reserve(scene.newUser(Role.READER, bus.place()), Values.NONE))
                .isInstanceOf(ForbiddenException.class);
    }

    @Test
    void aReservationWaitsForOneThatIsNotCommittedYet() throws Exception {
        race.between(() -> reserve(holder, Values.NONE), () -> reserve(colleague, Values.NONE))
                .get();

        assertThat(all(FunctionCodeDto.class))
                .extracting(FunctionCodeDto::number)
                .containsExactly(1, 2);
    }

    @Test
    void thereAreListsOfMineAndOfEveryones() {
        reserve(holder, Values.NONE);
        reserve(colleague, Values.of("count", 2));
        scene.add(FunctionCodeDto.class, Values.of("number", 50));

        assertThat(Stream.of("reserved-by-me", "reserved")
                        .map(name -> codes.count(
                                holder.at(bus.place()),
                                codes.subsets(holder.actor()).get(name))))
                .containsExactly(1L, 3L);
    }

    @Test
    void onlyTheHolderOrABusAdministratorFillsInOrFreesANumber() {
        List<FunctionCodeDto> held = reserve(holder, Values.of("count", 4));
        WorkContext busAdmin = scene.newUser(Role.BUS_ADMIN, bus.place());
        String refusal = "Function code 1 is reserved by " + holder.actor().login();

        assertThatThrownBy(() -> fillIn(colleague, held.get(0)))
                .isInstanceOf(ForbiddenException.class)
                .hasMessageContaining(refusal);
        assertThatThrownBy(() -> codes.delete(colleague, held.get(0).id(), 0))
                .isInstanceOf(ForbiddenException.class)
                .hasMessageContaining(refusal);

        fillIn(holder, held.get(0));
        fillIn(busAdmin, held.get(1));
        codes.delete(holder, held.get(2).id(), 0);
        codes.delete(busAdmin, held.get(3).id(), 0);
        assertThat(all(FunctionCodeDto.class))
                .extracting(FunctionCodeDto::number, FunctionCodeDto::reservedBy)
                .containsExactly(tuple(1, null), tuple(2, null));
    }

    @Test
    void aReservedNumberCannotBeApproved() {
        long reserved = reserve(holder, Values.NONE).get(0).id();

        assertThatThrownBy(() -> scene.add(SoftwareModuleDto.class, Values.of("functionCodeIds", List.of(reserved))))
                .hasMessageContaining("Function code 1 is only reserved.");
    }

    private void fillIn(WorkContext user, FunctionCodeDto code) {
        codes.update(user, code.id(), code.version(), Values.of("input", true));
    }

    private List<FunctionCodeDto> reserve(WorkContext user, Values values) {
        return codes.reserve(user, values.with("busId", bus.id()));
    }
}
