package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.PinDrift;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.hardware.DriftManager;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.junit.jupiter.api.Test;

class ModulesIT extends EquipmentTest {
    @Inject
    DriftManager drift;

    @Inject
    SoftwareModuleManager modules;

    @Test
    void aSoftwareModuleStartsWithItsHardwaresPinsAndShowsWhereTheyDrift() {
        assertThat(drift()).isEmpty();

        update(pin("IN1"), Values.of("softwarePin", "AIN1"));
        delete(pin("OUT1"));
        scene.add(
                SoftwarePinDto.class, Values.of("softwareModuleId", module.id()).with("hardwarePin", "3"));

        assertThat(drift())
                .extracting(PinDrift::hardwarePin, PinDrift::difference, PinDrift::changes)
                .containsExactly(
                        tuple("1", PinDrift.Difference.DIFFERS, List.of(new Change("softwarePin", "IN1", "AIN1"))),
                        tuple("10", PinDrift.Difference.ONLY_IN_HARDWARE, List.of()),
                        tuple("3", PinDrift.Difference.ONLY_IN_SOFTWARE, List.of()));
    }

    @Test
    void aConnectorsPinAndASoftwarePinOccurOnceInAModule() {
        assertThatThrownBy(() -> addPin("1", "IN2", analogIn))
                .hasMessageContaining("hardwarePin: This is already taken by hardware pin IN1.");
        assertThatThrownBy(() -> addPin("2", "IN1", analogIn))
                .hasMessageContaining("softwarePin: This is already taken.");
    }

    @Test
    void pinsSortAsPeopleCount() {
        addPin("2", "IN2", analogIn);

        assertThat(managers.all(
                        admin.at(bus.place()),
                        RecordType.of(HardwarePinDto.class),
                        Query.of(Filter.everything(), Sort.by("hardwarePin"))))
                .extracting(HardwarePinDto::hardwarePin)
                .containsExactly("1", "2", "10");
    }

    @Test
    void aPinTakesOnlyAnApprovedCodeInEachOfItsFields() {
        long stranger =
                scene.add(FunctionCodeDto.class, Values.of("number", 900)).id();

        for (String field : SoftwarePinDto.CODE_FIELDS) {
            assertThatThrownBy(() -> update(pin("IN1"), Values.of(field, stranger)))
                    .hasMessageContaining(field
                            + ": Pin IN1 can have function code 900 only while that is approved for module 007-SW.");
        }
    }

    @Test
    void aPinTakesOnlyACodeOfItsDirection() {
        assertThatThrownBy(() -> update(pin("IN1"), Values.of("defaultCodeId", valve.id())))
                .hasMessageContaining("Function code 102 would be an output on pin IN1");
        assertThatThrownBy(() -> update(pin("OUT1"), Values.of("defaultCodeId", sensor.id())))
                .hasMessageContaining("Function code 101 would be an input on pin OUT1");
        assertThatThrownBy(() -> update(pin("IN1"), Values.of("connectorFunctionId", null)))
                .hasMessageContaining("needs a connector function to have function code 101");
    }

    @Test
    void neitherACodeNorAConnectorFunctionCanTurnAwayFromAPin() {
        assertThatThrownBy(() -> update(sensor, Values.of("input", false).with("output", true)))
                .hasMessageContaining("input: Function code 101 would be an output on pin IN1");
        assertThatThrownBy(() -> update(analogIn, Values.of("analogIn", false)))
                .hasMessageContaining("analogIn: Function code 101 would be an input on pin IN1");

        WorkContext outsider = scene.newUser(Role.SITE_ADMIN, newScene().site());
        assertThatThrownBy(() -> managers.of(ConnectorFunctionDto.class)
                        .update(outsider, analogIn.id(), analogIn.version(), Values.of("analogIn", false)))
                .hasMessageContaining("Pins at other sites")
                .hasMessageNotContaining("007-SW");
    }

    @Test
    void anApprovalThatAPinReliesOnCannotBeWithdrawn() {
        assertThatThrownBy(() -> update(module, Values.of("functionCodeIds", List.of(valve.id()))))
                .hasMessageContaining(
                        "functionCodeIds: Pin IN1 can have function code 101 only while that is approved");
        assertThat(update(module, Values.of("functionCodeIds", List.of(sensor.id())))
                        .functionCodeIds())
                .containsExactly(sensor.id());
    }

    @Test
    void aParametersDefaultLiesWithinItsRange() {
        Values range = Values.of("number", 50).with("minimum", BigDecimal.ONE).with("maximum", new BigDecimal("5"));

        assertThatThrownBy(() -> scene.add(ParameterDto.class, range.with("defaultValue", BigDecimal.TEN)))
                .hasMessageContaining("defaultValue: Must be at most 5.");
        assertThatThrownBy(() -> scene.add(ParameterDto.class, range.with("defaultValue", BigDecimal.ZERO)))
                .hasMessageContaining("defaultValue: Must be at least 1.");
        assertThatThrownBy(() -> scene.add(ParameterDto.class, range.with("minimum", BigDecimal.TEN)))
                .hasMessageContaining("minimum: Must be at most 5.");
    }

    @Test
    void anAssemblyIsOneRevisionOrNothing() {
        Values wanted = Values.of("busId", bus.id()).with("partNumber", "NEW").with("hardwareModuleId", hardware.id());
        List<Values> pins = List.of(all(HardwarePinDto.class).get(0).wiring().with("configuredCodeId", sensor.id()));
        long revisions = database.revisions();

        assertThatThrownBy(() -> modules.assemble(admin, wanted, Values.of("name", "Foam"), pins))
                .hasMessageContaining("only while that is approved");
        assertThat(all(NodeDto.class)).hasSize(2);

        SoftwareModuleDto made = modules.assemble(
                admin, wanted.with("functionCodeIds", List.of(sensor.id())), Values.of("name", "Foam"), pins);
        assertThat(made.nodeId()).isEqualTo(named(NodeDto.class, "Foam").id());
        assertThat(all(SoftwarePinDto.class))
                .filteredOn(pin -> pin.softwareModuleId() == made.id())
                .extracting(SoftwarePinDto::configuredCodeId)
                .containsExactly(sensor.id());
        assertThat(database.revisions()).isEqualTo(revisions + 1);
    }

    @Test
    void aDuplicateKeepsTheConfiguredPinsAndErrorCodes() {
        scene.add(ErrorCodeDto.class, Values.of("softwareModuleId", module.id()));

        SoftwareModuleDto next = modules.duplicate(
                admin,
                module.id(),
                modules.type()
                        .valuesOf(module)
                        .only(name -> !modules.type().field(name).isIdentity())
                        .with("softwareVersion", "2"));

        assertThat(all(SoftwarePinDto.class))
                .filteredOn(pin -> pin.softwareModuleId() == next.id())
                .extracting(SoftwarePinDto::configuredCodeId)
                .containsExactly(sensor.id(), null);
        assertThat(all(ErrorCodeDto.class))
                .extracting(ErrorCodeDto::softwareModuleId)
                .containsExactly(module.id(), next.id());
    }

    @Test
    void aDbcImportThatWouldCutALinkIsRefusedAndNamesEach() {
        String without = "BU_: Cab\nBO_ 256 Status: 8 Cab\n SG_ Level : 16|8@1+ (1,0) [0|100] \"%\" Cab\n";

        for (Runnable attempt : List.<Runnable>of(() -> preview(without), () -> importFile(without))) {
            assertThatThrownBy(attempt::run)
                    .isInstanceOf(InUseException.class)
                    .hasMessageContainingAll(
                            "Node Pump is the node of software module 007-SW.",
                            "Signal Pressure of message Status is used by function code 101.",
                            "Signal Hours of message Diagnosis is used by function code 102.");
        }
        assertThat(all(SignalDto.class)).hasSize(5);
    }

    @Test
    void aDbcImportThatKeepsWhatIsUsedKeepsTheLinks() {
        importFile(PUMP.replace("Level", "Fill").replace("(0.1,0)", "(0.2,0)"));

        assertThat(reread(sensor)).isEqualTo(sensor);
        assertThat(reread(module)).isEqualTo(module);
    }

    @Test
    void aMessageStaysWhileACodeUsesOneOfItsSignals() {
        assertThatThrownBy(() -> delete(named(MessageDto.class, "Status")))
                .isInstanceOf(InUseException.class)
                .hasMessageContaining("Function codes: 101");
    }

    @Test
    void aBusTakesAllOfItsEquipmentAlong() {
        delete(reread(bus));

        assertThat(Stream.of(module, hardware, sensor)
                        .map(record -> historyOf(record).get(0).action()))
                .containsOnly(Action.DELETED);
    }

    private List<PinDrift> drift() {
        return drift.page(admin, module.id(), Query.of(Filter.everything())).items();
    }
}
