package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetWriter;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as makers and other tools write them, onto one bus or several. */
class PeoplesFilesIT extends OnOwnBus {
    private static final String NO_ORDER = "Msg Name,Msg ID,Signal Name,Start Bit,Bit Length\nState,0x100,Level,8,16\n";
    private static final String ASCII = PUMP.replace("°C", "C");

    @Test
    void aMatrixWithoutAByteOrderAsksOnceAndTakesTheAnswer() {
        assertThat(admin.upload(bus + "/import?format=csv", NO_ORDER)
                        .expect(422)
                        .json()
                        .get("errors"))
                .singleElement()
                .asString()
                .contains("byteOrder");

        admin.upload(bus + "/import?format=csv&byteOrder=motorola&motorolaStartBit=lsb", NO_ORDER)
                .expect(200);

        assertThat(export()).contains("SG_ Level : 7|16@0+");
    }

    @Test
    void aProfileReadsAndWritesItsMakersLayout() {
        admin.create(
                "matrix-profiles",
                "{'siteId': ?, 'name': 'Maker', 'byteOrder': 'intel', 'layout': '?'}",
                siteId,
                "Aa = id/hex\\nBb = signal-name\\nCc = start-bit/from-1\\nDd = signal-length/bits");
        String sheet = "Aa,Bb,Cc,Dd\n100,Level,9,4\n";

        admin.upload(bus + "/import?format=csv", sheet).expect(422);
        admin.upload(bus + "/import?format=csv&profile=Other", sheet).expect(422, "profile");
        admin.upload(bus + "/import?format=csv&profile=Maker", sheet).expect(200);

        assertThat(export()).contains("BO_ 256 ", "SG_ Level : 8|4@1+");
        assertThat(admin.get(bus + "/export?format=csv&profile=Maker")
                        .expect(200)
                        .body())
                .containsPattern("Aa,Bb,Cc,Dd\\s+(0x)?100,Level,9,4");
        admin.get(bus + "/export?profile=Maker").expect(422, "profile");
        admin.post("matrix-profiles", "{'siteId': ?, 'name': 'Bad', 'layout': 'Aa = colour'}", siteId)
                .expect(422, "layout");
    }

    @ParameterizedTest
    @CsvSource({"'',Other,Level Speed", "&sameId=keep,State,Level", "&sameId=take,Other,Speed"})
    void aMessageThatIsAddedUnderTheIdOfAnotherIsWarnedOf(String option, String message, String signals) {
        admin.upload(bus + "/import", "BU_: A\nBO_ 256 State: 8 A\n SG_ Level : 0|8@1+ (1,0) [0|0] \"\" A\n")
                .expect(200);

        Answer added = admin.upload(
                        bus + "/import?mode=add" + option,
                        "BU_: A\nBO_ 256 Other: 4 A\n SG_ Speed : 8|8@1+ (1,0) [0|0] \"\" A\n")
                .expect(200);

        assertThat(added.text("/warnings/0/message")).contains("0x100", "State", "Other");
        assertThat(list("messages", "").each("name")).containsExactly(message);
        assertThat(list("signals", "").each("name")).containsExactlyInAnyOrder(signals.split(" "));
    }

    @Test
    void framesFindAMessageThatLacksItsExtendedFlag() {
        admin.upload(bus + "/import", "BU_: A\nBO_ 419368992 Ext: 1 A\n SG_ Flow : 0|8@1+ (1,0) [0|0] \"\" A\n")
                .expect(200);

        Answer frame = admin.post(bus + "/decode", "{'canId': 419368992, 'extended': true, 'data': '05'}")
                .expect(200);

        assertThat(frame.has("/signals/0/raw", "'5'").json().get("notices"))
                .singleElement()
                .asString()
                .contains("not marked as extended");
    }

    @Test
    void aDegreeSignOnAnAsciiBusReachesStrictToolsInWindows1252() {
        admin.upload(bus + "/import", ASCII).expect(200);
        assertThat(admin.get(bus + "/export").header("Canopy-Notice")).isEmpty();
        admin.patch(routeOf("signals", "Temperature"), "{'unit': '°C'}").expect(200);

        Answer faithful = admin.get(bus + "/export");
        assertThat(faithful.body()).contains("\"°C\"");
        assertThat(faithful.header("Canopy-Notice")).contains("1252");
        assertThat(conforming()).contains("\"°C\"");

        admin.patch(routeOf("signals", "Temperature"), "{'unit': '度'}").expect(200);
        assertThat(admin.get(bus + "/export?conforming=true").body()).contains("度");
    }

    @Test
    void aFileOrAUserSettlesTheEncoding() {
        admin.upload(bus + "/import", PUMP).expect(200);
        assertThat(conforming()).contains("\"Â°C\"");

        admin.patch(bus, "{'encoding': 'runes'}").expect(422, "encoding");
        admin.patch(bus, "{'encoding': 'cp1252'}").expect(200).has("/encoding", "'windows-1252'");
        assertThat(admin.get(bus + "/export").bytes()).asString(ISO_8859_1).contains("\"°C\"");

        admin.upload(bus + "/import", ASCII).expect(200);
        admin.get(bus).has("/encoding", "'windows-1252'");
    }

    @Test
    void eachNetworkOfAZipBecomesABusOfAFittingTypeInOneRevision() {
        int rate = 100_000 + Math.floorMod(siteId, 1000) * 10;
        String j1939 =
                "BU_: A\nBO_ 2566852640 Group: 8 A\nBA_DEF_ \"ProtocolType\" STRING;\nBA_DEF_ \"Baudrate\" INT 0 0;\nBA_ \"ProtocolType\" \"J1939\";\nBA_ \"Baudrate\" "
                        + rate + ";\n";
        byte[] zip = Zip.pack(List.of(
                file("truck/Body.dbc", PUMP),
                file("truck/Chassis.DBC", j1939),
                file("readme.pdf", "%PDF"),
                new NamedFile("Cab.xlsx", workbook("Door", "Seat"))));
        String route = "sites/" + siteId + "/import?byteOrder=intel&fileName=truck.zip";

        assertThat(revisionsWrittenBy(() ->
                        admin.upload(route + "&dryRun=true", zip).expect(200).has("/buses/0/id", "null")))
                .isZero();
        List<Answer> answers = new ArrayList<>();
        assertThat(revisionsWrittenBy(() -> answers.add(admin.upload(route, zip).expect(200))))
                .isOne();

        JsonNode result = answers.get(0).json();
        assertThat(result.get("buses").findValuesAsText("name")).containsExactly("Body (2)", "Door", "Seat", "Chassis");
        assertThat(result.get("warnings").toString()).contains("readme.pdf", "There is a bus \\\"Body\\\" already");
        assertThat(admin.get("buses/" + result.at("/buses/0/id") + "/export").body())
                .isEqualTo(exportOf(PUMP));
        admin.get("bus-types/" + admin.get("buses/" + result.at("/buses/3/id")).number("/busTypeId"))
                .has("/protocol", "'j1939'")
                .has("/bitRate", "?", rate);
    }

    @Test
    void oneBrokenFileKeepsAllOut() {
        byte[] zip =
                Zip.pack(List.of(file("Good.dbc", PUMP), file("Cut.dbc", "BU_: A\nBO_ 1 Door: 8 A\n SG_ Open : 0|1@")));

        Answer refusal =
                admin.upload("sites/" + siteId + "/import", zip).expect(422).has("/errors/0/line", "3");

        assertThat(refusal.text("/errors/0/message")).startsWith("Cut.dbc: ");
        assertThat(admin.get("buses?siteId=" + siteId).each("name")).containsExactlyInAnyOrder("Body", "Template");
    }

    @Test
    void backupsNotesAndLogsBecomeNoBuses() {
        byte[] zip = Zip.pack(List.of(
                file("Cab.dbc", PUMP),
                file("Cab.dbc.bak", PUMP),
                file("README.md", "BO_ 1 is the door"),
                file("drive.csv", "Time,ID,DLC,Data\n0.1,0x100,1,00\n")));

        assertThat(admin.upload("sites/" + siteId + "/import", zip)
                        .expect(200)
                        .json()
                        .get("buses")
                        .findValuesAsText("name"))
                .containsExactly("Cab");
    }

    @Test
    void aDryRunOntoABusOfThatNameSaysWhatWouldGo() {
        admin.upload(bus + "/import", "BU_: A\nBO_ 1 Door: 8 A\nBO_ 2 Seat: 8 A\n")
                .expect(200);

        Answer report = admin.upload(
                        "sites/" + siteId + "/import?mode=both&dryRun=true&fileName=body.dbc",
                        "BU_: A\nBO_ 1 Door: 8 A\n")
                .expect(200)
                .has("/buses/0/id", "?", busId);

        assertThat(report.text("/warnings/0/message")).endsWith("deleted from the bus (1): Seat.");
    }

    @ParameterizedTest
    @CsvSource({"'',32,CAN FD 500k/2M", "'250000 : 1,1',8,CAN 250k"})
    void aBusTypeFitsTheLengthsAndTheBitTiming(String timing, int length, String type) {
        admin.upload(
                        "sites/" + siteId + "/import?dryRun=true&fileName=Cab.dbc",
                        "BS_: " + timing + "\nBU_: A\nBO_ 1 Door: " + length + " A\n")
                .expect(200)
                .has("/buses/0/busType", "'?'", type);
    }

    @Test
    void aUserCanInsistOnUtf8() {
        admin.upload(bus + "/import", ASCII).expect(200);
        admin.patch(routeOf("signals", "Temperature"), "{'unit': '°C'}").expect(200);

        admin.patch(bus, "{'encodingOpen': false}").expect(200);

        assertThat(conforming()).contains("\"Â°C\"");
    }

    @Test
    void theContentTellsWhatAFileIs() {
        admin.upload("sites/" + siteId + "/import?fileName=Crane.txt", PUMP)
                .expect(200)
                .has("/buses/0/name", "'Crane'");
        admin.upload("sites/" + siteId + "/import?fileName=Winch&byteOrder=intel", NO_ORDER)
                .expect(200)
                .has("/buses/0/signals", "1");
        admin.upload("sites/" + siteId + "/import?fileName=notes.txt", "Call the supplier")
                .expect(422);
    }

    private String conforming() {
        return new String(admin.get(bus + "/export?conforming=true").expect(200).bytes(), ISO_8859_1);
    }

    private String exportOf(String dbc) {
        admin.upload(bus + "/import", dbc).expect(200);
        return export();
    }

    private static NamedFile file(String name, String text) {
        return new NamedFile(name, text.getBytes(UTF_8));
    }

    private static byte[] workbook(String... sheets) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (SheetWriter out = SheetWriter.xlsx(file)) {
            for (String sheet : sheets) {
                out.sheet(
                        sheet,
                        Stream.of("Msg Name", "Msg ID", "Signal Name", "Start Bit", "Bit Length")
                                .map(heading -> new SheetWriter.Heading(heading, 10))
                                .toList());
                out.row(
                        Stream.of(sheet + "State", "0x10", "Level", "0", "8")
                                .map(SheetCell::of)
                                .toList(),
                        SheetWriter.Rank.PLAIN);
            }
        }
        return file.toByteArray();
    }
}
