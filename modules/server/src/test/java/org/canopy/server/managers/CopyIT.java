package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.functions.FunctionCodeManager;
import org.canopy.managers.transfer.CopyManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CopyIT extends EquipmentTest {
    @Inject
    CopyManager copies;

    @Inject
    ExportManager exports;

    @Inject
    FunctionCodeManager codes;

    private BusDto target;

    @BeforeEach
    void addTarget() {
        target = newScene().the(BusDto.class);
    }

    @Test
    void aModuleBringsAllThatItNeedsToAnotherSiteInOneRevision() {
        long revisions = database.revisions();
        CopyPlan plan = copies.preview(admin, bus.id(), request(module));
        assertThat(plan.items())
                .extracting(CopyItem::table)
                .containsOnly(
                        "nodes", "messages", "parameters", "function-codes", "hardware-modules", "software-modules");
        assertThat(plan.items())
                .filteredOn(CopyItem::chosen)
                .extracting(CopyItem::label)
                .containsExactly("007-SW 1.10");
        assertThat(allOn(target, NodeDto.class)).isEmpty();

        copies.copy(admin, bus.id(), request(module), new PreviewToken(null, plan.baseRevision()));

        assertThat(database.revisions()).isEqualTo(revisions + 1);
        assertThat(copies.preview(admin, bus.id(), request(module)).items())
                .hasSameSizeAs(plan.items())
                .extracting(CopyItem::standing)
                .containsOnly(CopyItem.Standing.IDENTICAL);
        FunctionCodeDto copied = allOn(target, FunctionCodeDto.class).get(0);
        assertThat(copied.description()).isEqualTo(sensor.description());
        assertThat(allOn(target, SoftwarePinDto.class))
                .extracting(SoftwarePinDto::configuredCodeId)
                .containsExactly(copied.id(), null);
        assertThat(dbcOf(target))
                .contains("BA_DEF_REL_ BU_SG_REL_", "BA_REL_ \"Timeout\" BU_SG_REL_ Cab SG_ 256 Pressure 500;");
    }

    @Test
    void aWholeBusAsANewOneExportsTheSameFileDefectsIncluded() {
        importFile(PUMP.replace("16|8@1+", "8|8@1+"));
        WorkContext busAdmin = scene.newUser(Role.BUS_ADMIN, scene.site());

        long copyId = copies.copy(busAdmin, bus.id(), Values.of("name", "Second"), PreviewToken.NONE)
                .targetBusId();

        BusDto copy = managers.of(BusDto.class).get(admin, copyId);
        assertThat(dbcOf(copy)).isEqualTo(export());
        assertThat(allOn(copy, SoftwarePinDto.class)).hasSize(2);
        assertThatThrownBy(() -> copies.preview(busAdmin, bus.id(), Values.of("name", "Second")))
                .hasMessageContaining("name: This is already taken.");
    }

    @Test
    void aConflictIsSkippedUnlessItIsRenamedOrOverwritten() {
        copy(request(sensor));
        FunctionCodeDto changed = update(sensor, Values.of("output", true));
        assertThat(copies.preview(admin, bus.id(), request(changed)).items())
                .filteredOn(CopyItem::chosen)
                .extracting(CopyItem::standing, CopyItem::resolution)
                .containsExactly(tuple(CopyItem.Standing.DIFFERENT, Resolution.SKIP));

        copy(request(changed));
        copy(request(changed, decide(changed, Resolution.RENAME, null)));
        copy(request(changed, decide(changed, Resolution.RENAME, "500")));
        assertThat(allOn(target, FunctionCodeDto.class))
                .extracting(FunctionCodeDto::number, FunctionCodeDto::output)
                .containsExactly(tuple(101, false), tuple(102, true), tuple(500, true));

        copy(request(changed, decide(changed, Resolution.OVERWRITE, null)));
        assertThat(allOn(target, FunctionCodeDto.class))
                .extracting(FunctionCodeDto::output)
                .containsOnly(true);
        assertThatThrownBy(() -> copy(request(changed, decide(changed, Resolution.RENAME, "500"))))
                .hasMessageContaining("cannot be renamed so. This is already taken.");
    }

    @Test
    void overwritingAModuleMakesItsPinsEqualEvenIfTwoSwappedTheirNames() {
        scene.add(
                SoftwarePinDto.class, Values.of("softwareModuleId", module.id()).with("softwarePin", "GONE"));
        copy(request(module));
        delete(pin("GONE"));
        SoftwarePinDto first = update(pin("IN1"), Values.of("softwarePin", "SPARE"));
        update(pin("OUT1"), Values.of("softwarePin", "IN1"));
        update(first, Values.of("softwarePin", "OUT1"));

        copy(request(module, decide(module, Resolution.OVERWRITE, null)));

        assertThat(allOn(target, SoftwarePinDto.class))
                .extracting(SoftwarePinDto::hardwarePin, SoftwarePinDto::softwarePin)
                .containsExactly(tuple("1", "OUT1"), tuple("10", "IN1"));
    }

    @Test
    void overwritingAMessageDoesNotCutALinkAtTheTarget() {
        copy(request(sensor));
        update(named(SignalDto.class, "Pressure"), Values.of("name", "Outlet"));
        MessageDto status = named(MessageDto.class, "Status");

        assertThatThrownBy(() -> copy(request(status, decide(status, Resolution.OVERWRITE, null))))
                .hasMessageContainingAll("Signal Pressure cannot be deleted", "101");
        copy(request(sensor, decide(status, Resolution.OVERWRITE, null), decide(sensor, Resolution.OVERWRITE, null)));
        assertThat(allOn(target, SignalDto.class)).extracting(SignalDto::name).containsExactly("Level", "Outlet");
    }

    @Test
    void thePreviewNamesWhatAnOverwriteReplacesAndDeletes() {
        MessageDto other = managers.of(MessageDto.class)
                .create(
                        admin,
                        Values.of("busId", target.id())
                                .with("name", "Other")
                                .with("canId", 256)
                                .with("length", 8));
        scene.add(SignalDto.class, Values.of("messageId", other.id()).with("name", "Precious"));
        MessageDto status = named(MessageDto.class, "Status");

        CopyPlan plan = copies.preview(admin, bus.id(), request(status, decide(status, Resolution.OVERWRITE, null)));

        assertThat(plan.items())
                .filteredOn(CopyItem::chosen)
                .extracting(CopyItem::targetLabel)
                .containsExactly("Other");
        assertThat(plan.losses().toString())
                .contains("Message Status takes the place of Other", "Signal Precious is deleted from the target");
    }

    @Test
    void aNumberThatIsReservedAtTheTargetIsNeitherApprovedNorTakenInSilence() {
        codes.reserve(admin, Values.of("busId", target.id()).with("from", 102));

        assertThat(copies.preview(admin, bus.id(), request(module)).obstacles().toString())
                .contains("Function code 102 is only reserved.");
        assertThat(copy(request(module, decide(valve, Resolution.OVERWRITE, null)))
                        .losses()
                        .toString())
                .contains("ends the reservation of " + admin.actor().login());
    }

    @Test
    void whatIsLeftOutStaysListedAndEachLostLinkIsNamed() {
        Values request = request(
                module,
                decide(sensor, Resolution.LEAVE_OUT, null),
                decide(named(MessageDto.class, "Diagnosis"), Resolution.LEAVE_OUT, null));

        CopyPlan plan = copy(request);

        assertThat(plan.items())
                .filteredOn(item -> item.resolution() == Resolution.LEAVE_OUT)
                .hasSize(2);
        assertThat(plan.losses().toString())
                .contains(
                        "Software pin IN1 loses its link to function code 101",
                        "Function code 102 loses its link to signal Hours");
        assertThat(allOn(target, ParameterDto.class)).isEmpty();
        assertThat(allOn(target, SoftwarePinDto.class))
                .extracting(SoftwarePinDto::configuredCodeId)
                .containsOnlyNulls();
    }

    @Test
    void whatARecordCannotDoWithoutCannotBeLeftOut() {
        Values request = request(module, decide(hardware, Resolution.LEAVE_OUT, null));

        assertThat(copies.preview(admin, bus.id(), request).obstacles().toString())
                .contains("cannot do without hardware module 007-HW");
        assertThatThrownBy(() -> copy(request)).hasMessageContaining("cannot do without hardware module 007-HW");
        assertThat(allOn(target, NodeDto.class)).isEmpty();
    }

    @Test
    void aSkippedCodeOfTheOtherDirectionStopsTheWholeCopy() {
        managers.of(FunctionCodeDto.class)
                .create(
                        admin,
                        Values.of("busId", target.id()).with("number", 101).with("output", true));

        assertThatThrownBy(() -> copy(request(module)))
                .hasMessageContaining("Function code 101 would be an output on pin IN1");
        assertThat(allOn(target, SoftwareModuleDto.class)).isEmpty();
    }

    @Test
    void aNodeArrivesWithoutANumberThatAnotherHasThere() {
        update(named(NodeDto.class, "Pump"), Values.of("number", 4));
        managers.of(NodeDto.class)
                .create(
                        admin,
                        Values.of("busId", target.id()).with("name", "Winch").with("number", 4));

        assertThat(copy(request(module)).losses().toString())
                .contains("Node Pump goes without its number, which the target's Winch has.");
    }

    @Test
    void anOverwrittenSignalTypeReachesItsSignalsAtTheTarget() {
        SignalTypeDto type = scene.add(SignalTypeDto.class, Values.of("length", 8));
        update(named(SignalDto.class, "Level"), Values.of("signalTypeId", type.id()));
        copy(request(named(MessageDto.class, "Status")));

        Values overwriting = request(update(type, Values.of("length", 10)), decide(type, Resolution.OVERWRITE, null));
        assertThat(copies.preview(admin, bus.id(), request(type)).losses().toString())
                .contains("keeps its own signal type");
        assertThat(copies.preview(admin, bus.id(), overwriting).losses().toString())
                .contains("Signal Status › Level changes at the target.");

        copy(overwriting);

        assertThat(allOn(target, SignalDto.class)).extracting(SignalDto::length).containsExactly(16, 10);
    }

    @Test
    void itTakesReadingAtTheSourceAndAdministrationAtTheTarget() {
        WorkContext targetAdmin = scene.newUser(Role.BUS_ADMIN, target.place());
        assertThatThrownBy(() -> copies.preview(targetAdmin, bus.id(), request(module)))
                .isInstanceOf(NotFoundException.class);

        update(scene.the(SiteDto.class), Values.of("openToAll", true));
        try {
            assertThatThrownBy(() -> copies.copy(
                            scene.newUser(Role.ENGINEER, target.place()), bus.id(), request(module), PreviewToken.NONE))
                    .hasMessageContaining("Only an administrator of this bus");
            copies.copy(scene.newUser(Role.BUS_ADMIN, target.place()), bus.id(), request(module), PreviewToken.NONE);
        } finally {
            update(reread(scene.the(SiteDto.class)), Values.of("openToAll", false));
        }
        assertThat(allOn(target, SoftwareModuleDto.class)).hasSize(1);
    }

    @Test
    void aRecordOfAnotherBusCannotBeSlippedIn() {
        assertThatThrownBy(() -> copy(request(newScene().the(FunctionCodeDto.class))))
                .isInstanceOf(NotFoundException.class);
    }

    @Test
    void aPreviewThatHasGoneStaleIsRefused() {
        long seen = copies.preview(admin, bus.id(), request(module)).baseRevision();
        update(valve, Values.of("number", 103));

        assertThatThrownBy(() -> copies.copy(admin, bus.id(), request(module), new PreviewToken(null, seen)))
                .isInstanceOf(StaleException.class);
    }

    private CopyPlan copy(Values request) {
        return copies.copy(admin, bus.id(), request, PreviewToken.NONE);
    }

    private Values request(Dto record, Decision... decisions) {
        return Values.of("table", RecordType.of(record.getClass()).name())
                .with("ids", List.of(record.id()))
                .with("targetBusId", target.id())
                .with("decisions", List.of(decisions));
    }

    private static Decision decide(Dto record, Resolution resolution, String key) {
        return new Decision(RecordType.of(record.getClass()).name(), record.id(), resolution, key);
    }

    private String dbcOf(BusDto other) {
        return new String(
                exports.export(admin, other.id(), ExportOptions.DEFAULT)
                        .content()
                        .bytes(),
                StandardCharsets.UTF_8);
    }
}
