package org.canopy.server.managers;

import static com.healthmarketscience.jackcess.Database.FileFormat.V2000;
import static com.healthmarketscience.jackcess.Database.FileFormat.V2010;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.healthmarketscience.jackcess.ColumnBuilder;
import com.healthmarketscience.jackcess.DataType;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.TableBuilder;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.MigrationOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Tally;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.formats.csv.CsvFile;
import org.canopy.formats.csv.CsvRow;
import org.canopy.managers.migration.MigrationManager;
import org.canopy.managers.sheets.SheetExportManager;
import org.junit.jupiter.api.Test;

/** Migrates databases that have a table for everything, as Access files. */
class MigrationIT extends ManagerTest {
    private static final Path EXAMPLE = Path.of("src/test/migration");

    @Inject
    MigrationManager migrations;

    @Inject
    SheetExportManager exports;

    @Test
    void twoFilesWithClashingIdsAreMergedAlthoughTheFirstRunBreaksOff() throws IOException {
        List<Upload> files = example(UnaryOperator.identity());
        scene.site();
        long revisions = database.revisions();
        SheetReport dryRun = run(files, true, Set.of());
        assertThat(database.revisions()).isEqualTo(revisions);

        // After the messages are stored, between the two files of the next table.
        assertThatThrownBy(() -> migrations.run(
                        admin, files, new MigrationOptions(scene.site().siteId(), false, Set.of()), percent -> {
                            if (managers.of(MessageDto.class).count(admin.at(scene.site()), Filter.everything()) > 0) {
                                throw new IllegalStateException("Power cut");
                            }
                        }))
                .hasMessage("Power cut");
        assertThat(rows(MessageDto.class)).hasSize(3);
        assertThat(rows(SignalDto.class)).isEmpty();
        SheetReport second = run(files, false, Set.of());

        assertThat(List.of(dryRun, second))
                .allSatisfy(report -> assertThat(report.remarks()).isEmpty());
        assertThat(dryRun.tallies())
                .filteredOn(tally -> tally.table().equals("connectors"))
                .containsExactly(
                        new Tally("Pumper.mdb, Connector", "connectors", 2, 2, 0, 0, 0, 0),
                        new Tally("Tanker.accdb, Connector", "connectors", 3, 1, 2, 1, 0, 0));
        assertThat(managers.of(ConnectorDto.class)
                        .page(admin, Query.of(Filter.search(code("X"))))
                        .items())
                .extracting(ConnectorDto::description)
                .containsExactly(
                        Texts.of("en", "Supply").with("de", "Versorgung"),
                        Texts.of("en", "Sensors").with("de", "Sensoren"),
                        Texts.of("en", "Valves").with("de", "Ventile"));
        assertThat(rows(HardwarePinDto.class, 0, 1, 2, 3))
                .containsExactly(
                        "0042-100|" + code("XA") + "|1|VCC",
                        "0042-100|" + code("XB") + "|4|IN1",
                        "0042-200|" + code("XB") + "|4|IN1",
                        "0042-200|" + code("XC") + "|2|OUT1");
        assertThat(rows(SignalTypeDto.class, 0, 4, 5))
                .map(row -> row.replace(code(""), ""))
                .containsExactly(
                        "Water pressure|Water pressure in bar|Water pressure in psi",
                        "Shaft speed|Shaft speed in rpm|",
                        "Tank volume|Tank volume in l|Tank volume in gal",
                        "Water pressure|Water pressure in bar|Water pressure in psi");
        assertThat(rows(SignalDto.class, 0, 1, 2, 3, 4, 5, 8))
                .containsExactly(
                        "PumpState (0x181)|Outlet|Water pressure|19|8|Intel|0.1",
                                "PumpRequest (0x201)|Speed|Shaft speed|7|16|Motorola|2",
                        "TankState (0x182)|Inlet|Water pressure|19|8|Intel|0.1",
                                "TankState (0x182)|Volume|Tank volume|0|16|Intel|0.5");
        assertThat(managers.of(FunctionCodeDto.class)
                        .page(admin.at(scene.site()), Query.of(Filter.equal("number", 201)))
                        .items())
                .extracting(FunctionCodeDto::parameterGaps)
                .containsExactly("2");
        assertThat(rows(FunctionCodeDto.class, 0, 3, 4, 5))
                .containsExactly(
                        "101|20, 10||PumpState.Outlet",
                        "102||PumpRequest.Speed|",
                        "201|30, 10|TankState.Inlet|TankState.Volume");

        revisions = database.revisions();
        assertThat(run(files, false, Set.of()).tallies())
                .allMatch(tally -> tally.read() == tally.merged() + tally.skipped());
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void whatContradictsOrIsBrokenIsReportedAndTheRestGoesIn() throws IOException {
        SheetReport report = run(
                example(text -> text.replace("1,XB,Sensors", "1,XB,Lamps")
                        .replace("1,30\n", "1,30\n1,40\n")
                        .replace("2;2;Speed", "2;9;Speed")
                        .replace("SignalID\n1,2", "SignalID\n1,2\n7,1")),
                false,
                Set.of());

        assertThat(report.remarks())
                .extracting(remark -> remark.source() + " " + remark.line() + " "
                        + remark.message().toString().replace(code(""), ""))
                .containsExactlyInAnyOrder(
                        "Tanker.accdb, Connector 1 TextEN: Connector XB is there already, with another value: de: Sensoren, en: Sensors",
                        "Tanker.accdb, Pin 1 ConnectorID: the row of Connector with the id 1 has not been migrated.",
                        "Tanker.accdb, Parameter 1 ID: several rows have the id 1.",
                        "Tanker.accdb, Parameter 2 ID: several rows have the id 1.",
                        "Tanker.accdb, Function 1 Parameter1..Parameter3: the row of Parameter with the id 1 has not been migrated.",
                        "Tanker.accdb, Reads 1 The row with the id 1, which this one belongs to, was rejected.",
                        "Tanker.accdb, Writes 1 The row with the id 1, which this one belongs to, was rejected.",
                        "Tanker.accdb, Writes 2 No row of Function has the id 7.",
                        "Pumper.mdb, Signal 2 MessageID: no row of Message has the id 9.",
                        "Pumper.mdb, Reads 1 SignalID: the row of Signal with the id 2 has not been migrated.");
        assertThat(report.rejected()).isEqualTo(10);
        assertThat(rows(FunctionCodeDto.class, 0)).containsExactly("101", "102");
    }

    @Test
    void tablesCanBeMigratedOneAfterTheOther() throws IOException {
        List<Upload> files = example(UnaryOperator.identity());

        assertThat(run(files, false, Set.of("connectors", "hardware-modules")).tallies())
                .extracting(Tally::table)
                .containsOnly("connectors", "hardware-modules");
        assertThat(run(files, false, Set.of("hardware-pins")).created()).isEqualTo(4);
        assertThat(rows(MessageDto.class)).isEmpty();
    }

    @Test
    void aMappingThatDoesNotFitChangesNothing() throws IOException {
        Map<String, String> faults = Map.of(
                "code: Code>code: Kode",
                "Pumper.mdb, Connector: The table lacks the columns Kode",
                "length: Bits>bits: Bits",
                "signal-types has no field bits",
                "refersTo: Module>refersTo: Message",
                "hardwareModuleId: \"Message\" must name",
                "skipIfEmpty>skip",
                "The key tables.3.skip is unknown",
                "id: ID>id: [ID]",
                "tables.1.id is missing or of the wrong kind",
                "id: ID>id: @",
                "not valid YAML");
        scene.site();
        long revisions = database.revisions();
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            List<String> change = List.of(fault.getKey().split(">", -1));
            List<Upload> files = example(text -> text.replace(change.get(0), change.get(1)));

            assertThatThrownBy(() -> run(files, false, Set.of()))
                    .isInstanceOf(InvalidException.class)
                    .hasMessageContaining(fault.getValue());
        }
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    private SheetReport run(List<Upload> files, boolean dryRun, Set<String> only) {
        return migrations.run(admin, files, new MigrationOptions(scene.site().siteId(), dryRun, only), percent -> {});
    }

    /** Some columns of the site's rows, as an export has them. */
    private List<String> rows(Class<? extends Dto> table, int... columns) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        exports.ofTable(admin.at(scene.site()), RecordType.of(table), Query.of(Filter.everything()), FileFormat.CSV)
                .content()
                .accept(file);
        return CsvFile.of(file.toString(UTF_8), line -> true)
                .rows()
                .skip(1)
                .map(row -> IntStream.of(columns).mapToObj(row::cell).collect(joining("|")))
                .toList();
    }

    /** Catalogs are shared with the other tests. */
    private String code(String name) {
        return scene.name(0) + name;
    }

    private List<Upload> example(UnaryOperator<String> change) throws IOException {
        String mapping = change.apply(Files.readString(EXAMPLE.resolve("mapping.yml")))
                .replace("\"{Name}", "\"" + code("{Name}"));
        return List.of(
                new Upload("mapping.yml", mapping.getBytes(UTF_8)),
                access("Pumper", ".mdb", change),
                access("Tanker", ".accdb", change));
    }

    private Upload access(String folder, String ending, UnaryOperator<String> change) throws IOException {
        Path file = Files.createTempFile("old", ending);
        try (var old = DatabaseBuilder.create(ending.equals(".mdb") ? V2000 : V2010, file.toFile());
                Stream<Path> tables = Files.list(EXAMPLE.resolve(folder))) {
            for (Path table : tables.toList()) {
                String text = change.apply(Files.readString(table)).replaceAll("\\bX(?=[ABC]\\b)", code("X"));
                List<CsvRow> rows = CsvFile.of(text, line -> true).rows().toList();
                List<ColumnBuilder> columns = rows.get(0).cells().stream()
                        .map(name -> new ColumnBuilder(name, typeOf(name)))
                        .toList();
                new TableBuilder(table.getFileName().toString().replace(".csv", ""))
                        .addColumns(columns)
                        .toTable(old)
                        .addRows(rows.stream()
                                .skip(1)
                                .map(row -> IntStream.range(0, columns.size())
                                        .mapToObj(index ->
                                                valueOf(columns.get(index).getType(), row.cell(index)))
                                        .toArray())
                                .toList());
            }
        }
        Upload upload = new Upload(folder + ending, Files.readAllBytes(file));
        Files.delete(file);
        return upload;
    }

    private static DataType typeOf(String column) {
        return column.matches(".*ID|Parameter\\d|Number|Bits")
                ? DataType.LONG
                : column.matches("Position|Factor.*")
                        ? DataType.FLOAT
                        : column.startsWith("Is") ? DataType.BOOLEAN : DataType.TEXT;
    }

    private static Object valueOf(DataType type, String text) {
        return text.isEmpty()
                ? null
                : switch (type) {
                    case LONG -> Integer.valueOf(text);
                    case FLOAT -> Float.valueOf(text.replace(',', '.'));
                    case BOOLEAN -> Boolean.valueOf(text.matches("ja|yes"));
                    default -> text;
                };
    }
}
