package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.util.List;
import org.canopy.can.diff.Meaning;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.history.CompareManager;
import org.junit.jupiter.api.Test;

class ReleasesIT extends HistoryTest {

    @Inject
    CompareManager comparisons;

    @Test
    void itsExportsStayTheSameWhateverHappensToTheBusAndTheCatalogs() {
        String released = exportsNow();
        Moment release = Moment.ofRelease(release("1.0").id());

        update(signal("Pressure"), Values.of("unit", "kPa"));
        update(scene.the(ConnectorDto.class), Values.of("code", scene.name(77)));
        update(scene.the(PinLabelDto.class), Values.of("exported", false));
        assertThat(exportsNow()).isNotEqualTo(released);
        assertThat(exportsAt(release)).isEqualTo(released);

        delete(reread(bus));
        assertThat(exportsAt(release)).isEqualTo(released).contains("007-SW", "IN1");
    }

    @Test
    void itCanNeitherBeChangedNorDeleted() {
        ReleaseDto release = release("1.0");

        assertThatThrownBy(() -> update(release, Values.of("note", "Other"))).isInstanceOf(InvalidException.class);
        assertThatThrownBy(() -> delete(release)).isInstanceOf(InUseException.class);
        assertThat(reread(release)).isEqualTo(release);
    }

    @Test
    void errorFindingsHaveToBeAcceptedAndThatIsRecorded() {
        importFile(PUMP.replace("16|8@1+", "8|8@1+"));

        assertThatThrownBy(() -> release("1.0"))
                .hasMessageContaining("acceptFindings: Signals Pressure and Level overlap");
        assertThat(scene.add(ReleaseDto.class, Values.of("acceptFindings", true)))
                .extracting(ReleaseDto::errorFindings, ReleaseDto::releasedBy)
                .containsExactly(1, admin.actor().login());
    }

    @Test
    void returningToItBringsBackDeletedRecordsUnderTheirIdsWithTheCatalogRowsTheyNeed() {
        String released = exportsNow();
        ReleaseDto release = release("1.0");
        long pressure = signalId("Pressure");
        List.<Dto>of(reread(module), hardware, sensor, valve, named(MessageDto.class, "Status"), analogIn, digitalOut)
                .forEach(this::delete);
        scene.add(
                ConnectorFunctionDto.class, Values.of("code", digitalOut.code()).with("digitalOut", true));
        scene.add(MessageDto.class, Values.of("canId", 256));
        long revisions = database.revisions();

        undo(new Undo.ToRelease(bus.id(), release.id()));

        assertThat(exportsNow()).isEqualTo(released);
        assertThat(database.revisions()).isEqualTo(revisions + 1);
        assertThat(signalId("Pressure")).isEqualTo(pressure);
        assertThat(historyOf(signal("Pressure")))
                .extracting(HistoryEntry::action)
                .containsExactly(Action.CREATED, Action.DELETED, Action.CREATED);
        assertThat(lastRevision().summary().toString()).startsWith("Returned to release 1.0: ");
    }

    @Test
    void aComparisonCoversTheNetworkAndTheModules() {
        Comparand released =
                new Comparand.Bus(bus.id(), Moment.ofRelease(release("1.0").id()));
        update(signal("Level"), Values.of("startBit", 24));
        update(pin("OUT1"), Values.of("configuredCodeId", valve.id()));
        scene.add(FunctionCodeDto.class, Values.of("number", 900));

        assertThat(comparisons
                        .compare(admin, released, new Comparand.Bus(bus.id(), Moment.NOW), null)
                        .differences())
                .extracting(
                        DifferenceDto::table,
                        DifferenceDto::change,
                        DifferenceDto::field,
                        DifferenceDto::after,
                        DifferenceDto::nodes)
                .containsExactly(
                        tuple("signals", Meaning.MOVED_BITS, "startBit", "24 (Intel)", List.of("Cab")),
                        tuple("function-codes", Meaning.ADDED, "", "", List.of()),
                        tuple("software-pins", Meaning.CHANGED, "configuredCodeId", "102", List.of()));
    }
}
