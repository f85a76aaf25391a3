package org.canopy.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.Distribution;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SharedCanopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedCanopy.class)
class CommandIT {
    private static final String DBC = """
            VERSION ""

            BU_: Pump

            BO_ 256 PumpState: 8 Pump
             SG_ Pressure : 0|16@1+ (0.1,0) [0|40] "bar" Vector__XXX
            """;

    private final String site = UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);
    private final String bus = "Body" + site;
    private final Map<String, String> settings = new HashMap<>();

    @TempDir
    private Path folder;

    private ApiClient api;
    private long busId;

    private record Outcome(int status, String out, String err) {}

    @BeforeEach
    void createBus(RunningCanopy canopy) throws Exception {
        api = ApiClient.asAdmin(canopy);
        busId = api.createBus(api.createSite(site), bus);
        settings.put("CANOPY_URL", canopy.address().toString());
        settings.put("CANOPY_TOKEN", api.token());
        Files.writeString(folder.resolve("in.dbc"), DBC);
    }

    @Test
    void importsWithAReasonAndExportsWhatTheApiExports() throws Exception {
        Outcome imported = canopy("import", "in.dbc", "--bus", bus, "--reason", "Größer + 5 %");
        assertThat(imported.status()).as(imported.err()).isZero();
        long signal = api.get("signals?busId=" + busId).at("/items/0/id").asLong();
        assertThat(api.get("signals/" + signal + "/history")
                        .at("/items/0/reason")
                        .asText())
                .isEqualTo("Größer + 5 %");
        assertThat(api.total("signals/" + signal + "/history?file=in.dbc")).isOne();

        Files.writeString(folder.resolve("out.dbc"), "older");
        canopy("export", "--bus", String.valueOf(busId), "-o", "out.dbc");
        assertThat(folder.resolve("out.dbc")).hasBinaryContent(api.exportDbc(busId));
        assertThat(canopy("export", "--bus", bus).out()).contains("SG_ Pressure : 0|16@1+ (0.1,0)");
    }

    @Test
    void exportsOneVariant() throws Exception {
        canopy("import", "in.dbc", "--bus", bus);
        api.patch(
                "messages/" + api.get("messages?busId=" + busId).at("/items/0/id"), Map.of("options", List.of("pump")));
        long siteId = api.get("buses/" + busId).get("siteId").asLong();
        for (String option : List.of("pump", "ladder")) {
            long vehicleId = api.create("vehicles", Map.of("siteId", siteId, "name", option, "busIds", List.of(busId)));
            api.create("variants", Map.of("vehicleId", vehicleId, "name", "Full", "options", List.of(option)));
        }

        assertThat(canopy("export", "--bus", bus, "--variant", "pump/Full").out())
                .contains("PumpState");
        assertThat(canopy("export", "--bus", bus, "--variant", "ladder/Full").out())
                .contains("BU_: Pump")
                .doesNotContain("PumpState");
        assertThat(canopy("export", "--bus", bus, "--variant", "Full").err()).contains("Write it as VEHICLE/VARIANT");
        assertThat(canopy("export", "--bus", bus, "--variant", "Bare").err()).contains("has a variant \"Bare\"");
    }

    @Test
    void aDryRunChangesNothing() throws Exception {
        assertThat(canopy("import", "in.dbc", "--bus", bus, "--dry-run").out()).contains("3 created", "dry run");
        assertThat(api.total("messages?busId=" + busId)).isZero();
    }

    @Test
    void anErrorNamesFileAndLine() throws Exception {
        Files.writeString(folder.resolve("cut.dbc"), DBC.substring(0, DBC.indexOf("@1+")));

        Outcome outcome = canopy("import", "cut.dbc", "--bus", bus);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).startsWith("cut.dbc:6: ");
    }

    @Test
    void warningsAndFindingsNameTheirLinesAndDoNotFailTheImport() throws Exception {
        Files.writeString(folder.resolve("odd.dbc"), DBC + " SG_ Flow : 8|16@1+ (1,0) [0|0] \"\" Panel\n");

        Outcome outcome = canopy("import", "odd.dbc", "--bus", bus);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("odd.dbc:7: warning: Node Panel", "finding (error, signal-overlap)");
    }

    @Test
    void anExportsNoticesGoToStandardError() throws Exception {
        api.importDbc(busId, DBC.replace("bar", "Ω").getBytes(StandardCharsets.UTF_8));

        Outcome outcome = canopy("export", "--bus", bus, "--encoding", "windows-1252");
        assertThat(outcome.out()).contains("Ω");
        assertThat(outcome.err()).startsWith("notice: windows-1252 cannot hold");
    }

    @Test
    void aWrongTokenIsRefusedWithWhatToDo() throws Exception {
        settings.put("CANOPY_TOKEN", "canopy_wrong");

        Outcome outcome = canopy("export", "--bus", bus);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("token of an active user");
    }

    @Test
    void aFailedExportLeavesTheFileAlone() throws Exception {
        assertThat(canopy("export", "--bus", bus, "--encoding", "no-such", "-o", "in.dbc")
                        .status())
                .isOne();
        assertThat(folder.resolve("in.dbc")).hasContent(DBC);
    }

    @Test
    void aNameThatTwoSitesUseNeedsTheSite() throws Exception {
        api.createBus(api.createSite(site + "B"), bus);

        assertThat(canopy("import", "in.dbc", "--bus", bus).err()).contains("--site");
        canopy("import", "in.dbc", "--bus", bus, "--site", site);
        assertThat(api.total("messages?busId=" + busId)).isOne();
    }

    @Test
    void printsATokenThatWorks(RunningCanopy canopy) throws Exception {
        String token = canopyReading("admin\n" + canopy.password("admin") + "\n", "token")
                .out()
                .strip();
        assertThat(new ApiClient(canopy, token).total("sites?code=" + site)).isOne();
    }

    @Test
    void migratesTheExampleOfTheManual() throws Exception {
        Path example = Path.of("../../docs/migration").toAbsolutePath();

        Outcome outcome =
                canopy("migrate", example + "/mapping.yml", example + "/Pumper", example + "/Tanker", "--site", site);

        assertThat(outcome).extracting(Outcome::status, Outcome::err).containsExactly(0, "");
        assertThat(outcome.out()).containsPattern("3 +1 +2 +0 +0 +Tanker, Connector -> connectors");
        assertThat(canopy("export", "--bus", "Pumper 2008", "--site", site).out())
                .contains(
                        "BO_ 385 Message_181h: 8",
                        "SG_ Outlet : 19|8@1+ (0.1,0)",
                        "SG_ Running : 0|1@1+",
                        "SG_ Speed : 7|16@0+");
        assertThat(outcome.out())
                .containsPattern("1 +1 +0 +0 +0 +Tanker, Error -> error-codes")
                .containsPattern("2 +2 +0 +0 +0 +Pumper, SoftwarePin -> software-pins")
                .containsPattern("Pumper -> new bus \"Pumper 2008\" http.*/buses/\\d+");
    }

    @Test
    void severalFilesGoOntoTheBusesOfTheirNames() throws Exception {
        Files.createDirectory(folder.resolve("truck"));
        Files.writeString(folder.resolve("truck/Cab.dbc"), "BU_: A\nBO_ 1 Door: 8 A\nCM_ BO_ 2 \"Gone\";\n");
        Files.writeString(folder.resolve(bus + ".dbc"), "BU_: A\nBO_ 2 Lamp: 8 A\n");

        Outcome refused = canopy("import", "truck", bus + ".dbc", "--site", site);
        assertThat(refused.err()).startsWith("Cab.dbc: The site has no bus \"Cab\"");
        assertThat(canopy("export", "--bus", bus).out()).doesNotContain("Lamp");

        Outcome outcome = canopy("import", "truck", bus + ".dbc", "--site", site, "--create");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).startsWith("Cab.dbc:3: warning: ");
        assertThat(outcome.out()).contains("-> new bus \"Cab\"", "-> bus \"" + bus + "\"");
        assertThat(canopy("export", "--bus", bus).out()).contains("BO_ 2 Lamp");
    }

    @Test
    void anEndingThatCanopyDoesNotWriteIsRefused() throws Exception {
        assertThat(canopy("export", "--bus", bus, "-o", "out.pdf").err()).contains("does not write .pdf");
        assertThat(folder.resolve("out.pdf")).doesNotExist();
        assertThat(canopy("export", "--bus", bus, "-o", "out.txt", "--format", "dbc")
                        .status())
                .isZero();
    }

    @Test
    void aRequestIsCreatedFromAFileListedAndExported() throws Exception {
        api.importDbc(busId, DBC.getBytes(UTF_8));
        api.patch("buses/" + busId, Map.of("reviewRequired", true));
        Files.writeString(folder.resolve("new.dbc"), DBC.replace("0.1", "0.2"));
        Files.writeString(folder.resolve("cut.dbc"), DBC.substring(0, DBC.indexOf("@1+")));

        assertThat(canopy("request", "create", "cut.dbc", "--bus", bus).err()).startsWith("cut.dbc:6: ");
        String number = canopy("request", "create", "new.dbc", "--bus", bus, "--submit")
                .out()
                .strip();

        assertThat(canopy("request", "list", "--bus", bus).out().lines())
                .containsExactly(number + "\tin-review\tadmin\tnew.dbc");
        assertThat(canopy("request", "export", number, "--node", "Pump").out()).contains("(0.2,0)");
        assertThat(canopy("export", "--bus", bus).out()).contains("(0.1,0)");
    }

    @Test
    void theDiffOfABusIsAGateForOneNode() throws Exception {
        String network = DBC.replace("BU_: Pump", "BU_: Pump Cab Panel").replace("Vector__XXX", "Cab")
                + " SG_ Flow : 16|8@1+ (1,0) [0|0] \"\" Panel\n";
        api.importDbc(busId, network.getBytes(UTF_8));
        api.create("releases", Map.of("busId", busId, "name", "1.0"));
        api.importDbc(busId, network.replace("0.1", "0.2").getBytes(UTF_8));
        api.patch("signals/" + api.get("signals?name=Flow&busId=" + busId).at("/items/0/id"), Map.of("name", "Rate"));

        Outcome broken = canopy("diff", "--bus", bus, "--since", "1.0", "--node", "Cab", "--breaking", "--renames");
        assertThat(broken.status()).isOne();
        assertThat(broken.out()).contains("Pressure", "Cab").doesNotContain("Flow");
        assertThat(canopy("diff", "--bus", bus, "--since", "1.0", "--node", "Panel", "--breaking")
                        .status())
                .isZero();
        assertThat(canopy("diff", "--bus", bus, "--since", "1.0", "--node", "Panel", "--breaking", "--renames")
                        .out())
                .contains("Rate");
        assertThat(canopy("diff", "--bus", bus, "--since", "1.0", "--node", "Nobody")
                        .status())
                .isEqualTo(2);
        assertThat(canopy("diff", "--bus", bus).status()).isEqualTo(2);
    }

    private Outcome canopy(String... arguments) throws Exception {
        return canopyReading("", arguments);
    }

    private Outcome canopyReading(String input, String... arguments) throws Exception {
        Path in = Files.writeString(folder.resolve("stdin"), input);
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        int status = Distribution.command(settings, arguments)
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Outcome(status, Files.readString(out), Files.readString(err));
    }
}
