package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.canopy.can.network.CanId;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.junit.jupiter.api.Test;

class SheetsIT extends HistoryTest {
    @Inject
    SheetImportManager sheets;

    @Inject
    SheetExportManager files;

    @Test
    void aWorkbookOfOneBusMakesAnotherLikeIt() {
        BusDto copy = otherBus();
        long revisions = database.revisions();

        sheets.commit(
                admin.at(copy.place()),
                Uploads.of(files.ofWorkbook(admin.at(bus.place()).in("de"), null)),
                SheetOptions.of(null),
                null,
                percent -> {});

        assertThat(database.revisions()).isEqualTo(revisions + 1);
        for (Class<? extends Dto> table : List.of(
                NodeDto.class,
                MessageDto.class,
                FunctionCodeDto.class,
                ParameterDto.class,
                SoftwareModuleDto.class,
                SoftwarePinDto.class,
                HardwarePinDto.class)) {
            assertThat(withoutStamps(csv(table, copy)).replaceAll("(?m)" + copy.name() + "(?=,\\w+,*$)", bus.name()))
                    .isEqualTo(withoutStamps(csv(table, bus)));
        }
        assertThat(allOn(copy, SignalDto.class))
                .extracting(SignalDto::selectors)
                .isEqualTo(
                        all(SignalDto.class).stream().map(SignalDto::selectors).toList());
    }

    @Test
    void rowsAreMatchedByKeyAndWhatTheFileLacksStays() {
        SignalDto before = signal("Pressure");

        SheetReport report = commit(
                "signals",
                "Titel\n\n BOTSCHAFT ;name;Faktor;Beschreibung (Deutsch);Empfänger;Farbe\n100h;Pressure;0,25;=Druck;cab, Pump;rot\n");

        assertThat(reread(before))
                .extracting(
                        SignalDto::factor,
                        SignalDto::unit,
                        SignalDto::description,
                        signal -> signal.receiverIds().size())
                .containsExactly(
                        new BigDecimal("0.25"), "bar", before.description().with("de", "=Druck"), 2);
        assertThat(report.problems(Weight.WARNING)).singleElement().asString().contains("Farbe (F3) is not imported");
        assertThat(lastRevision().summary().toString())
                .isEqualTo("Imported rows.csv into " + bus.name() + ": 1 signal");
    }

    @Test
    void allErrorsAreNamedByRowAndColumnAndNothingIsTaken() {
        String text = """
                Message;Name;Start bit;Length;Factor;Receivers;Signed
                Status;Good;32;8;1;Cab;x
                Nowhere;Lost;0;8;1;;
                Status;Odd;40;0;1,000;Nobody;maybe
                Status;Good;48;8;1;;
                Status;;56;8;1;;
                """;
        long revisions = database.revisions();

        assertThat(preview("signals", text).problems(Weight.ERROR))
                .extracting(Problem::line, Problem::field)
                .containsExactlyInAnyOrder(
                        tuple(3, "messageId"),
                        tuple(4, "length"),
                        tuple(4, "factor"),
                        tuple(4, "receiverIds"),
                        tuple(4, "signed"),
                        tuple(5, null),
                        tuple(6, "name"));
        assertThatThrownBy(() -> commit("signals", text))
                .isInstanceOf(InvalidException.class)
                .hasMessageContainingAll("Factor (E4): \"1,000\" may have", "Row 2 stands for the same");
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void theRulesOfATableHoldForItsRows() {
        assertThat(preview("parameters", "Number,Minimum,Maximum\n50,2,1\n51,1,2\n")
                        .problems(Weight.ERROR))
                .extracting(Problem::line, Problem::field)
                .containsExactly(tuple(2, "minimum"));
        assertThat(preview("nodes", "Name,Number\nA,5\nB,5\n").problems(Weight.ERROR))
                .extracting(Problem::line, Problem::field)
                .containsExactly(tuple(3, "number"));
        // Taking the direction from a code that a pin runs shows only in the attempt.
        assertThat(preview("function-codes", "Number,Input\n101,no\n102,maybe\n")
                        .problems(Weight.ERROR))
                .extracting(Problem::line, Problem::field)
                .containsExactly(tuple(2, "input"), tuple(3, "input"));
    }

    @Test
    void onlyTheRowThatCollidesIsAtFault() {
        commit("nodes", "Name,Number\nA,1\nB,2\nC,3\nD,4\n");

        assertThat(preview("nodes", "Name,Number\nA,2\nB,3\nC,4\n").problems(Weight.ERROR))
                .extracting(Problem::line)
                .containsExactly(4);
    }

    @Test
    void aDefectOfTheNetworkIsKeptAndReported() {
        assertThat(commit("signals", "Message,Name,Start bit,Length\nStatus,Flow,20,8\n")
                        .problems(Weight.FINDING))
                .singleElement()
                .asString()
                .contains("line 2", "Level and Flow overlap");
        commit("messages", "Name,CAN id,Length\nLong,18FEF100h,8\n");
        assertThat(named(MessageDto.class, "Long").identifier()).isEqualTo(new CanId(0x18FEF100, true));
    }

    @Test
    void aPreviewThatSomeoneOvertookIsRefused() {
        String text = "Name,Unit\nLevel,l\n";
        String plan = preview("signals", text).plan();
        update(signal("Level"), Values.of("unit", "m"));

        assertThatThrownBy(() -> sheets.commit(
                        admin.at(bus.place()), upload(text), SheetOptions.of("signals"), plan, percent -> {}))
                .isInstanceOf(StaleException.class);
    }

    @Test
    void rowsFindTheirBusesAndThoseOfSeveralAreNotMixedUp() {
        BusDto other = otherBus();
        String site = scene.the(SiteDto.class).code();
        String text = "Site,Bus,Name\n%s,%s,One\n%s,%s,Two\n".formatted(site, bus.name(), site, other.name());
        WorkContext stranger = scene.newUser(Role.ENGINEER, newScene().site());

        assertThatThrownBy(() -> commit("nodes", text)).hasMessageContaining("several buses");
        assertThatThrownBy(() -> sheets.commit(stranger, upload(text), SheetOptions.of("nodes"), null, percent -> {}))
                .hasMessageContaining("there is no site");
        sheets.commit(admin, upload(text), SheetOptions.of("nodes"), null, percent -> {});
        assertThat(allOn(other, NodeDto.class)).extracting(NodeDto::name).containsExactly("Two");
    }

    @Test
    void anEngineerAddsToACatalogButDoesNotChangeIt() {
        WorkContext engineer = scene.newUser(Role.ENGINEER, bus.place());
        Function<String, SheetReport> describe = text -> sheets.commit(
                engineer,
                upload("Code,Description\n" + scene.name(50) + "," + text),
                SheetOptions.of("connectors"),
                null,
                percent -> {});

        assertThat(describe.apply("New").created()).isOne();
        assertThatThrownBy(() -> describe.apply("Other")).isInstanceOf(ForbiddenException.class);
    }

    private SheetReport preview(String table, String text) {
        return sheets.preview(admin.at(bus.place()), upload(text), SheetOptions.of(table), percent -> {});
    }

    private SheetReport commit(String table, String text) {
        return sheets.commit(admin.at(bus.place()), upload(text), SheetOptions.of(table), null, percent -> {});
    }

    private String csv(Class<? extends Dto> table, BusDto of) {
        return new String(
                Uploads.of(files.ofTable(
                                admin.at(of.place()),
                                RecordType.of(table),
                                Query.of(Filter.everything()),
                                FileFormat.CSV))
                        .content(),
                UTF_8);
    }

    private static Upload upload(String text) {
        return new Upload("rows.csv", text.getBytes(UTF_8));
    }

    private static String withoutStamps(String csv) {
        return csv.replaceAll("(?m),r\\d+\\.\\d+\\.\\d+,?$", "");
    }
}
