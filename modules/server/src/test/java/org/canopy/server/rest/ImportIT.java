package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.List;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportIT extends OnOwnBus {
    private static final String FLOW = " SG_ Flow : 8|16@1+ (1,0) [0|0] \"\" Valve\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/plain; charset=UTF-16",
                "multipart/form-data",
                "dbc"
            })
    void theBodyIsTheFileWhateverItsType(String contentType) {
        admin.with("Content-Type", contentType)
                .upload(bus + "/import?format=dbc", PUMP)
                .expect(200)
                .has("/created", "7")
                .has("/deleted", "0")
                .has("/warnings", "[]")
                .has("/findings", "[]");
        assertThat(export()).contains("\"°C\"", "100% of it");
    }

    @Test
    void theSameFileAgainWritesNoRevision() {
        assertThat(revisionsWrittenBy(() -> importFile(PUMP))).isOne();
        assertThat(revisionsWrittenBy(() -> importFile(PUMP)
                        .has("/created", "0")
                        .has("/updated", "0")
                        .has("/deleted", "0")
                        .has("/unchanged", "7")))
                .isZero();
    }

    @Test
    void aChangedFileKeepsIdsHistoryAndOtherLanguages() {
        importFile(PUMP);
        String signal = routeOf("signals", "Pressure");
        admin.patch(signal, "{'description': {'de': 'Am Abgang'}}").expect(200);

        importFile(PUMP.replace("(0.1,0)", "(0.2,0)")
                        .replace(", 100% of it", "")
                        .replace("Speed : 0|16", "Rate : 0|12"))
                .has("/created", "1")
                .has("/updated", "1")
                .has("/deleted", "1");
        admin.get(signal).has("/factor", "'0.2'").has("/description", "{'en': 'At the outlet', 'de': 'Am Abgang'}");
        assertThat(admin.get(signal + "/history").each("channel")).containsExactly("import", "api", "import");
    }

    @Test
    void aDryRunReportsTheSameAndWritesNothing() {
        String preview =
                admin.upload(bus + "/import?dryRun=true", PUMP).expect(200).body();

        assertThat(revisionsWrittenBy(() -> admin.upload(bus + "/import?dryRun=true", PUMP)))
                .isZero();
        assertThat(list("signals", "").total()).isZero();
        assertThat(importFile(PUMP).body()).isEqualTo(preview);
    }

    @Test
    void addingDeletesNothing() {
        importFile(PUMP);

        admin.upload(bus + "/import?mode=add", "BU_: Mast\nBO_ 7 Light: 1 Mast\n")
                .expect(200)
                .has("/created", "2")
                .has("/deleted", "0");
        assertThat(list("messages", "").each("name")).containsExactly("PumpState", "PumpCommand", "Light");
    }

    @Test
    void theFilesEncodingAndLanguageCanBeNamed() {
        byte[] file = PUMP.replace("At the outlet, 100% of it", "压力").getBytes(Charset.forName("GBK"));

        admin.upload(bus + "/import?encoding=GBK&language=de", file).expect(200).has("/encoding", "'GBK'");
        admin.get(routeOf("signals", "Pressure")).has("/description", "{'de': '压力'}");
    }

    @Test
    void warningsAndFindingsHaveTheirLines() {
        importFile(PUMP.replace(" SG_ Temperature", FLOW + " SG_ Temperature"))
                .has("/warnings/0/line", "7")
                .has("/findings/0/rule", "'signal-overlap'")
                .has("/findings/0/severity", "'error'")
                .has("/findings/0/line", "7");
    }

    @Test
    void findingsAreAListWithOneOverlapForEachPair() {
        importFile(PUMP.replace(" SG_ Temperature", FLOW + " SG_ Temperature"));

        admin.get(bus + "/findings?rule=signal-overlap&limit=1")
                .has("/total", "2")
                .has("/items/0/messageId", "?", idOf("messages", "PumpState"))
                .has("/items/0/signalIds", "[?, ?]", idOf("signals", "Pressure"), idOf("signals", "Flow"));
        assertThat(admin.get(bus + "/findings?severity=error&signalIds=" + idOf("signals", "Temperature"))
                        .total())
                .isOne();
        assertThat(admin.get(bus + "/findings?signalIds=").total()).isZero();
        assertThat(admin.with("Accept-Language", "de").get(bus + "/findings").text("/items/0/message"))
                .startsWith("Die Signale");
        admin.get(bus + "/findings?colour=red").expect(400, "colour");
    }

    @Test
    void aBadFileIsRefusedWithCauseAndLineAndTheBusStaysAsItWas() {
        importFile(PUMP);
        String before = export();

        assertThat(revisionsWrittenBy(() -> {
                    refused("", "empty", 0);
                    refused("%PDF-1.7\n1 0 obj\n", "PDF", 1);
                    refused(PUMP.substring(0, PUMP.indexOf("@1+ (1,-40)")), "cut off", 7);
                    refused(PUMP.replace("of it\";", "of it"), "never closes", 12);
                    refused(PUMP.replace("BO_ 496", "BO_ 256"), "line 5", 9);
                    refused(PUMP.replace("(2,0)", "(1E+999999999,0)"), "limit", 10);
                }))
                .isZero();
        assertThat(export()).isEqualTo(before);
    }

    @Test
    void sixtyMegabytesAreRefusedWithAndWithoutALength() {
        importFile(PUMP);
        String before = export();
        byte[] file = new byte[60_000_000];

        assertThat(admin.upload(bus + "/import", file).expect(413).text("/detail"))
                .contains("50 MB");
        admin.send("POST", bus + "/import", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file)))
                .expect(413);
        anonymous.upload(bus + "/import", file).expect(401);
        assertThat(export()).isEqualTo(before);
    }

    @Test
    void anOptionThatCannotBeFollowedRefusesTheImport() {
        for (String query : List.of(
                "format=pdf",
                "baseReleaseId=x",
                "motorolaStartBit=left",
                "dryrun=true",
                "dryRun",
                "dryRun=1",
                "mode=merge")) {
            admin.upload(bus + "/import?" + query, PUMP).expect(400, query.replaceFirst("=.*", ""));
        }
        admin.upload(bus + "/import?encoding=runes", PUMP).expect(422, "encoding");
        admin.upload(bus + "/import?language=xx", PUMP).expect(422, "language");
        admin.upload("signals/import?format=dbc", "name\n").expect(400, "format");
        assertThat(list("signals", "").total()).isZero();
    }

    private void refused(String file, String cause, int line) {
        Answer answer = admin.upload(bus + "/import?format=dbc", file).expect(422);
        assertThat(answer.text("/errors/0/message")).contains(cause);
        assertThat(answer.json().at("/errors/0/line").asInt()).as(answer.body()).isEqualTo(line);
    }

    @Test
    void aFileWithoutACommentLeavesTheDescriptionThatWasTypedForTheBus() {
        admin.patch(bus, "{'description': {'en': 'Behind the cab', 'de': 'Hinter der Kabine'}}")
                .expect(200);

        importFile(PUMP);
        importFile(PUMP.replace("rpm", "1/min"));
        admin.get(bus).has("/description", "{'en': 'Behind the cab', 'de': 'Hinter der Kabine'}");

        admin.upload(bus + "/import?language=de", PUMP + "CM_ \"Vom Lieferanten\";\n")
                .expect(200);
        importFile(PUMP);
        admin.get(bus).has("/description", "{'en': 'Behind the cab', 'de': 'Vom Lieferanten'}");
    }

    @Test
    void aCommentThatReplacesATypedDescriptionIsAnnouncedAndGoesWithItsFile() {
        admin.patch(bus, "{'description': {'en': 'Behind the cab'}}").expect(200);
        String commented = PUMP + "CM_ \"From the supplier\";\n";

        admin.upload(bus + "/import?dryRun=true", PUMP).expect(200).has("/updated", "0");
        admin.upload(bus + "/import?dryRun=true", commented).expect(200).has("/updated", "1");
        importFile(commented);
        admin.get(bus).has("/description", "{'en': 'From the supplier'}");

        importFile(PUMP);
        admin.get(bus).has("/description", "{}");
    }
}
