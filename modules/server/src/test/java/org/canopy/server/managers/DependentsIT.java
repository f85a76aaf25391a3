package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class DependentsIT extends NetworkTest {
    @Test
    void aBusTakesItsNetworkAlongAndEachRecordCountsOnce() {
        importFile(PUMP);

        assertThat(dependentsOf(admin, bus))
                .extracting(found -> found.table().name(), Dependents::blocking, Dependents::count)
                .containsExactlyInAnyOrder(
                        tuple("nodes", false, 2L), tuple("messages", false, 2L), tuple("signals", false, 5L));
    }

    @Test
    void aNodeIsHeldByWhatItSendsAndReceives() {
        importFile(PUMP);

        assertThat(dependentsOf(admin, named(NodeDto.class, "Cab")))
                .extracting(
                        found -> found.table().name(),
                        Dependents::blocking,
                        found -> List.copyOf(found.examples().values()))
                .containsExactlyInAnyOrder(
                        tuple("messages", true, List.of("Diagnosis")),
                        tuple("signals", true, List.of("Level", "Pressure")));
    }

    @Test
    void ofManyDependentsAllAreCountedAndAFewAreNamed() {
        IntStream.range(0, 7).forEach(number -> scene.add(SignalDto.class, Values.NONE));

        assertThat(dependentsOf(admin, scene.the(MessageDto.class)))
                .extracting(Dependents::count, found -> found.examples().size())
                .containsExactly(tuple(7L, 5));
    }

    @Test
    void aSiteThatTheUserMayNotReadSeemsToHaveNoDependents() {
        importFile(PUMP);
        WorkContext outsider = scene.newUser(Role.SITE_ADMIN, newScene().site());

        for (Dto record : List.of(
                scene.the(SiteDto.class), bus, named(NodeDto.class, "Cab"), named(MessageDto.class, "Status"))) {
            assertThat(dependentsOf(admin, record)).isNotEmpty();
            assertThat(dependentsOf(outsider, record)).isEmpty();
        }
    }

    @Test
    void ofTheUsersOfACatalogRecordOnlyReadableOnesAreCountedAndNamed() {
        BusTypeDto busType = scene.the(BusTypeDto.class);
        Values ofThatType = Values.of("busTypeId", busType.id());
        BusDto own = scene.add(BusDto.class, ofThatType);
        BusDto foreign = newScene().add(BusDto.class, ofThatType);
        WorkContext user = scene.newUser(Role.SITE_ADMIN, scene.site());
        Runnable deletion = () -> managers.of(BusTypeDto.class).delete(user, busType.id(), busType.version());

        assertThat(dependentsOf(user, busType))
                .containsExactly(new Dependents(RecordType.of(BusDto.class), true, 1, Map.of(own.id(), own.name())));
        assertThatThrownBy(deletion::run).hasMessageEndingWith("Buses: " + own.name());

        delete(own);
        assertThat(dependentsOf(user, busType)).isEmpty();
        assertThatThrownBy(deletion::run)
                .isInstanceOf(InUseException.class)
                .hasMessageEndingWith("at other sites")
                .hasMessageNotContaining(foreign.name());
    }

    private List<Dependents> dependentsOf(WorkContext context, Dto record) {
        return managers.of(record.getClass()).dependentsOf(context, Set.of(record.id()));
    }
}
