package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Migrates a database whose link tables hold its messages, and whose parameters are function codes. */
class OldDatabaseIT extends OnOwnBus {
    private static final String MAPPING = """
tables:
  - {into: messages, from: Reads, as: Message, distinct: true, id: Id, fields: {canId: Id, name: {text: "M{Id}"}, length: {text: 8}}}
  - into: signals
    from: Reads
    distinct: true
    join: {table: Signal, by: Signal, id: ID}
    fields:
      messageId: {column: Id, refersTo: Message}
      name: Signal.Name
      startBit: {column: First, firstBit: 1}
      length: {column: First, last: Last, firstBit: 1}
  - {into: parameters, from: Code, as: Parameter, where: {Number: "> 9000"}, id: ID, fields: {number: Number}}
  - into: function-codes
    from: Code
    where: {Number: 1..9000}
    id: ID
    fields:
      number: Number
      input: {text: "yes"}
      parameterIds: {link: Uses, by: Code, column: Parameter, at: Position, refersTo: Parameter}
""";
    private static final Map<String, String> TABLES = Map.of(
            "Reads.csv",
                    "Signal,Id,First,Last\n1,0x10,1,8\n1,0x10,1,8\n1,0x11,9,20\n2,0x10,9,4\n3,0x10,9,9\n1,0x10,2,9\n",
            "Signal.csv", "ID,Name\n1,Level\n2,Flow\n",
            "Code.csv", "ID,Number\n1,7\n2,9001\n3,9002\n",
            "Uses.csv", "Code,Parameter,Position\n1,2,4\n1,3,1\n");

    @Test
    void messagesAndLengthsAreDerivedAndWhatDoesNotFitIsNamed() {
        Answer report =
                migrate("&bus=Body").expect(200).has("/buses/0/id", "?", busId).has("/buses/0/created", "false");

        assertThat(export())
                .containsSubsequence("BO_ 16 M0x10", "SG_ Level : 0|8@1+", "BO_ 17 M0x11", "SG_ Level : 8|12@1+")
                .doesNotContain("Flow");
        assertThat(report.json().get("remarks"))
                .satisfiesExactly(
                        last -> assertThat(last.toString()).contains("\"line\":5", "comes before the first"),
                        unknown ->
                                assertThat(unknown.toString()).contains("\"line\":6", "no row of Signal has the id 3"),
                        other -> assertThat(other.toString()).contains("\"line\":7", "another value"));
    }

    @Test
    void aProtectedBusRefusesItBeforeAnythingIsStored() {
        admin.patch(bus, "{'reviewRequired': true}").expect(200);

        assertThat(revisionsWrittenBy(() -> migrate("&bus=Body").expect(409))).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xml"})
    void parametersKeepTheirPositionsThroughASettingsFile(String format) {
        migrate("&bus=Body").expect(200);
        Answer code = list("function-codes", "number=7").has("/items/0/parameterGaps", "'2, 3'");
        long hardware = admin.create("hardware-modules", "{'busId': ?, 'partNumber': 'H'}", busId);
        admin.create(
                "software-modules",
                "{'busId': ?, 'partNumber': 'S', 'hardwareModuleId': ?, 'functionCodeIds': [?]}",
                busId,
                hardware,
                code.number("/items/0/id"));
        long other = admin.create("buses", "{'siteId': ?, 'name': 'Other'}", siteId);

        Answer file = admin.get(bus + "/settings?format=" + format).expect(200);
        admin.upload("buses/" + other + "/settings", file.bytes()).expect(200);

        assertThat(Zip.unpack(new NamedFile("", file.bytes())).get(0).content())
                .asString(UTF_8)
                .containsPattern("(?s)9002.*1.*9001.*4");
        admin.get("function-codes?busId=" + other).has("/items/0/parameterGaps", "'2, 3'");
    }

    @Test
    void gapsAreTypedAsPeopleWriteLists() {
        migrate("&bus=Body").expect(200);
        String code = "function-codes/" + list("function-codes", "number=7").number("/items/0/id");

        admin.patch(code, "{'parameterGaps': '3; 1 1, 9'}").expect(200).has("/parameterGaps", "'1, 3'");
        assertThat(admin.patch(code, "{'parameterGaps': '0'}")
                        .expect(422, "parameterGaps")
                        .body())
                .contains("such as 2, 5");
        assertThat(admin.get("function-codes/export?format=csv&busId=" + busId)
                        .expect(200)
                        .body()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith("Empty parameter positions");
    }

    @Test
    void aSecondTruckOfLooseFilesIsNotMergedIntoTheFirst() {
        assertThat(migrate("").expect(200).body()).contains("so it is called CSV");

        migrate("").expect(422, "bus");
        migrate("&bus=Tanker").expect(200).has("/buses/0/name", "'Tanker'").has("/buses/0/created", "true");
    }

    @Test
    void anotherRunDoesNotMoveAParameter() {
        migrate("&bus=Body").expect(200);
        String code = "function-codes/" + list("function-codes", "number=7").number("/items/0/id");
        admin.patch(code, "{'parameterGaps': null}").expect(200);

        assertThat(migrate("&bus=Body").expect(200).json().get("remarks").toString())
                .contains("Function code 7 is there already, without empty parameter positions.");
        admin.get(code).has("/parameterGaps", "null");
    }

    @Test
    void aParameterThatACopyLeavesOutLeavesItsPositionEmpty() {
        migrate("&bus=Body").expect(200);
        long other = admin.create("buses", "{'siteId': ?, 'name': 'Other'}", siteId);

        admin.post(
                        bus + "/copy",
                        "{'table': 'function-codes', 'ids': [?], 'targetBusId': ?, 'decisions': [{'table': 'parameters', 'id': ?, 'resolution': 'leave-out'}]}",
                        list("function-codes", "number=7").number("/items/0/id"),
                        other,
                        list("parameters", "number=9002").number("/items/0/id"))
                .expect(200);

        admin.get("function-codes?busId=" + other).has("/items/0/parameterGaps", "'1, 2, 3'");
    }

    @Test
    void aConditionThatNoRowMeetsIsNamed() {
        assertThat(migrate(MAPPING.replace("1..9000", "1-9000"), "&bus=Body")
                        .expect(200)
                        .body())
                .contains("No row meets the condition Number: 1-9000");
        migrate(MAPPING.replace("> 9000", "=> 9000"), "&bus=Body").expect(422);
    }

    private Answer migrate(String options) {
        return migrate(MAPPING, options);
    }

    private Answer migrate(String mapping, String options) {
        List<NamedFile> files = new ArrayList<>(List.of(new NamedFile("old.yml", mapping.getBytes(UTF_8))));
        TABLES.forEach((name, text) -> files.add(new NamedFile(name, text.getBytes(UTF_8))));
        return admin.upload("sites/" + siteId + "/migrate?dryRun=false" + options, Zip.pack(files));
    }
}
