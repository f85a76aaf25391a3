package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.functions.FunctionCodeManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.managers.transfer.SettingsImportManager;
import org.junit.jupiter.api.Test;

class SettingsIT extends EquipmentTest {
    @Inject
    SettingsExportManager exports;

    @Inject
    SettingsImportManager settings;

    @Inject
    FunctionCodeManager codes;

    @Test
    void theFileHasTheHeadThenSignalsExportedPinsCodesAndErrorCodes() {
        update(
                pin("OUT1"),
                Values.of(
                        "pinLabelId",
                        scene.add(PinLabelDto.class, Values.of("exported", false))
                                .id()));
        scene.add(
                ErrorCodeDto.class,
                Values.of("softwareModuleId", module.id())
                        .with("number", 9)
                        .with("remedy", Texts.of("de", "Tauschen")));

        String file = csv();

        assertThat(file.lines()
                        .filter(line -> line.matches("[a-z-]+,.*"))
                        .map(line -> line.substring(0, line.indexOf(',')))
                        .distinct())
                .containsExactly(
                        "module",
                        "message",
                        "signal",
                        "selector",
                        "pin",
                        "function-code",
                        "parameter",
                        "code-signal",
                        "error-code");
        assertThat(file)
                .contains(
                        "module,1,007-SW,1.10,,007-HW,,Pump,",
                        ",1,IN1,",
                        "parameter,101,7,,1.125,,,\r\nparameter,101,3,",
                        "error-code,9,,,,Tauschen")
                .doesNotContain("OUT1");
    }

    @Test
    void exportImportIntoAnEmptyBusAndExportAgainGivesTheSameBytesInEachFormat() {
        importFile(PUMP.replace("16|8@1+", "8|8@1+"));
        scene.add(
                SoftwareModuleDto.class,
                Values.of("hardwareModuleId", hardware.id())
                        .with("nodeId", named(NodeDto.class, "Cab").id())
                        .with("functionCodeIds", List.of(sensor.id())));

        for (SettingsRequest.Format format : SettingsRequest.Format.values()) {
            Download zip = export(bus, format);
            BusDto empty = otherBus();
            settings.commit(
                    admin,
                    empty.id(),
                    List.of(new Upload(zip.name(), zip.content().bytes())),
                    null,
                    PreviewToken.NONE);

            assertThat(export(empty, format).content().bytes())
                    .as("%s", format)
                    .isEqualTo(zip.content().bytes());
        }
    }

    @Test
    void importingAnExportOntoItsOwnBusChangesNothing() {
        long revisions = database.revisions();

        assertThat(commit(bus, csv()).changes()).isEmpty();
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void aPreviewListsTheChangesAndWritesNothing() {
        ImportReport report = settings.preview(
                admin,
                bus.id(),
                List.of(upload("a.csv", csv().replace(",IN1,", ",AIN1,").replace("1.125", "2"))),
                null);

        assertThat(report.changes())
                .extracting(RecordChange::action, RecordChange::table, RecordChange::name, RecordChange::changes)
                .contains(tuple(
                        Action.UPDATED,
                        ParameterDto.class,
                        "7",
                        List.of(new Change("maximum", new BigDecimal("1.125"), new BigDecimal("2")))));
        assertThat(report.changes()).extracting(RecordChange::name).contains("007-SW 1.10 › AIN1");
        assertThat(all(SoftwarePinDto.class))
                .extracting(SoftwarePinDto::softwarePin)
                .contains("IN1");
    }

    @Test
    void anImportKeepsWhatTheFileDoesNotKnow() {
        SignalDto pressure = named(SignalDto.class, "Pressure");
        String english = new String(
                exports.export(
                                admin,
                                new SettingsRequest(
                                        bus.id(), List.of(module.id()), SettingsRequest.Format.CSV, List.of()))
                        .content()
                        .bytes(),
                StandardCharsets.UTF_8);

        commit(bus, english.replace("or filtered", "or smoothed").replace(",bar,", ",kPa,"));

        assertThat(reread(sensor).description().byLanguage())
                .containsEntry("de", "=Druck; ungefiltert")
                .containsEntry("en", "Pressure, \"raw\"\nor smoothed");
        assertThat(reread(pressure))
                .extracting(SignalDto::unit, SignalDto::receiverIds, SignalDto::attributes)
                .containsExactly("kPa", pressure.receiverIds(), pressure.attributes());
    }

    @Test
    void allFaultsAreNamedWithFileAndLineAndNothingIsImported() {
        BusDto empty = otherBus();
        String file = """
    #module,format,partNumber,hardwarePartNumber,node,nodeNumber
    module,1,A,B,Pump,200
    #pin,connector,hardwarePin,softwarePin,configuredCode
    pin,NO SUCH,1,IN1,5
    pin,NO SUCH,2,IN1,
    """;

        assertThatThrownBy(() -> commit(empty, file))
                .hasMessageContainingAll(
                        "line 2: a.csv: Column number: Must be at most 127.",
                        "line 4: a.csv: Connector NO SUCH is not in the catalog.",
                        "line 4: a.csv: The file has no function-code line for 5.",
                        "line 5: a.csv: Software pin is the same as that of software pin IN1 in line 4 of a.csv.");
        assertThat(allOn(empty, NodeDto.class)).isEmpty();
    }

    @Test
    void aFileDoesNotTakeOverTheMessageOfAnotherNode() {
        BusDto other = otherBus();
        long winch = scene.add(NodeDto.class, Values.of("busId", other.id())).id();
        scene.add(
                MessageDto.class,
                Values.of("busId", other.id())
                        .with("name", "Rope")
                        .with("canId", 256)
                        .with("senderIds", List.of(winch)));

        assertThatThrownBy(() -> commit(other, csv()))
                .hasMessageContaining("Message Status has the id of Rope, which another node sends.");
    }

    @Test
    void aNodeThatAFileRenumbersTakesItsMessagesAlong() {
        scene.add(IdentifierSlotDto.class, Values.of("name", "PDO").with("base", 0x180));
        NodeDto first = update(named(NodeDto.class, "Pump"), Values.of("number", 1));
        String file = csv();
        update(first, Values.of("number", 9));

        commit(bus, file);

        assertThat(all(MessageDto.class)).extracting(MessageDto::canId).containsExactly(256, 512, 0x181);
    }

    @Test
    void anExportSaysThatPinsWithoutALabelAreLeftOut() {
        update(pin("OUT1"), Values.of("pinLabelId", null));

        assertThat(export(bus, SettingsRequest.Format.CSV).notices().toString())
                .contains("Pins without a label are left out: 1");
    }

    @Test
    void twoFilesThatDisagreeAreRefused() {
        List<Upload> files = List.of(
                upload("a.csv", csv()),
                upload("b.csv", csv().replace("007-SW", "008-SW").replace(",bar,", ",kPa,")));

        assertThatThrownBy(() -> settings.commit(admin, otherBus().id(), files, null, PreviewToken.NONE))
                .hasMessageContainingAll("b.csv: Unit of signal Pressure is not the same as in line", "of a.csv");
    }

    @Test
    void aFileCannotBreakAPinsRuleNorTakeAReservedNumber() {
        assertThatThrownBy(() ->
                        commit(bus, csv().replace("function-code,101,true,false", "function-code,101,false,true")))
                .hasMessageContaining("would be an output on pin IN1");

        BusDto other = otherBus();
        codes.reserve(admin, Values.of("busId", other.id()).with("from", 101));
        assertThatThrownBy(() -> settings.commit(
                        scene.newUser(Role.ENGINEER, scene.site()),
                        other.id(),
                        List.of(upload("a.csv", csv())),
                        null,
                        PreviewToken.NONE))
                .hasMessageContaining("Function code 101 is reserved by");
    }

    @Test
    void onlyAnAdministratorOfTheBusExportsAndOnlyAnEngineerImports() {
        SettingsRequest all = new SettingsRequest(bus.id(), List.of(), SettingsRequest.Format.CSV, List.of());

        assertThatThrownBy(() -> exports.export(scene.newUser(Role.ENGINEER, bus.place()), all))
                .hasMessageContaining("Only an administrator of this bus");
        assertThat(exports.export(scene.newUser(Role.BUS_ADMIN, bus.place()), all)
                        .name())
                .endsWith(".zip");
        assertThatThrownBy(() -> settings.preview(
                        scene.newUser(Role.READER, bus.place()), bus.id(), List.of(upload("a.csv", csv())), null))
                .isInstanceOf(ForbiddenException.class);
    }

    private ImportReport commit(BusDto target, String file) {
        return settings.commit(admin, target.id(), List.of(upload("a.csv", file)), null, PreviewToken.NONE);
    }

    private static Upload upload(String name, String text) {
        return new Upload(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private String csv() {
        return new String(
                export(bus, SettingsRequest.Format.CSV, module.id()).content().bytes(), StandardCharsets.UTF_8);
    }

    private Download export(BusDto source, SettingsRequest.Format format, Long... moduleIds) {
        return exports.export(admin, new SettingsRequest(source.id(), List.of(moduleIds), format, List.of("en", "de")));
    }

    @Test
    void twoPinsThatSwapTheirSoftwarePinsKeepTheirRecords() {
        SoftwarePinDto first = pin("IN1");

        ImportReport report = commit(
                bus,
                csv().replace(",IN1,", ",SPARE,").replace(",OUT1,", ",IN1,").replace(",SPARE,", ",OUT1,"));

        assertThat(report.changes()).extracting(RecordChange::action).containsExactly(Action.UPDATED, Action.UPDATED);
        assertThat(reread(first).softwarePin()).isEqualTo("OUT1");
    }
}
