package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;

/** What DBC keeps in attributes and in the parts of an id, as fields. */
class DerivedFieldsIT extends OnOwnBus {
    private static final String TRUCK = """
            BU_: Engine Cab
            BO_ 2566844672 Cruise: 8 Engine
             SG_ Speed : 8|16@1+ (0.00390625,0) [0|250.996] "km/h" Cab
             SG_ Brake : 24|2@1+ (1,0) [0|3] "" Cab
            BO_ 2565799975 Request: 14 Cab
            BO_ 100 Plain: 1 Cab
            BA_DEF_ "ProtocolType" STRING;
            BA_DEF_ BU_ "NmStationAddress" HEX 0 255;
            BA_DEF_ BO_ "GenMsgSendType" ENUM "Cyclic","Event";
            BA_DEF_ SG_ "SPN" INT 0 1000;
            BA_DEF_ SG_ "Note" STRING;
            BA_ "ProtocolType" "J1939";
            BA_ "NmStationAddress" BU_ Cab 39;
            BA_ "GenMsgSendType" BO_ 2565799975 1;
            BA_ "Note" SG_ 2566844672 Speed "\\"name\\":\\"SPN\\"";
            BA_ "SPN" SG_ 2566844672 Speed 84;
            BA_ "SPN" SG_ 2566844672 Brake 597;
            VAL_ 2566844672 Brake 0 "Released" 1 "Pressed" ;
            """;

    @Test
    void aStartValueIsPhysicalAndIsStoredRaw() {
        importFile(PUMP);
        String signal = routeOf("signals", "Temperature");

        admin.patch(signal, "{'startValue': '20'}").expect(200).has("/startValue", "'20'");
        admin.patch(signal, "{'startValue': 999}").expect(422, "startValue");
        admin.patch(signal, "{'startValue': 20, 'factor': 2}").expect(200).has("/attributes/0/value/number", "'30'");

        assertThat(export())
                .contains("BA_DEF_ SG_ \"GenSigStartValue\" INT", "BA_ \"GenSigStartValue\" SG_ 256 Temperature 30;");
        importFile(export()).has("/updated", "0");
        admin.patch(signal, "{'startValue': null}").expect(200).has("/attributes", "[]");
    }

    @Test
    void aScriptThatSendsBackAllThatItHasReadChangesOnlyWhatItMeans() {
        importFile(TRUCK);
        String signal = routeOf("signals", "Speed");
        String message = routeOf("messages", "Cruise");
        admin.patch(signal, "{'startValue': 1}").expect(200);

        sendBack(signal, "\"0.00390625\"", "\"0.5\"").expect(200).has("/startValue", "'128'");
        sendBack(message, "419361024", "419361280").expect(200).has("/pgn", "65266");
    }

    @Test
    void whatAPageRefusesStaysAFindingForScripts() {
        importFile(PUMP);
        admin.patch(routeOf("signals", "Speed"), "{'startValue': 4000}").expect(200);

        admin.patch(routeOf("signals", "Speed"), "{'length': 2}").expect(200);
        admin.patch(routeOf("signals", "Pressure"), "{'factor': 0}").expect(200);

        assertThat(admin.get(bus + "/findings").each("rule")).contains("start-value-exceeds-bits", "factor-zero");
    }

    @Test
    void thePartsOfAnIdAreReadFilteredSortedAndSearched() {
        importFile(TRUCK);

        admin.get(routeOf("messages", "Request"))
                .has("/pgn", "61184")
                .has("/priority", "6")
                .has("/sourceAddress", "39")
                .has("/destinationAddress", "0")
                .has("/sendType", "'Event'");
        admin.get(routeOf("messages", "Plain")).has("/pgn", "null");
        for (String query :
                List.of("pgn=65265", "sourceAddress=0", "q=0xFEF1", "q=SA+0", "destinationAddress=&priority=6")) {
            assertThat(list("messages", query).each("name")).as(query).containsExactly("Cruise");
        }
        assertThat(list("messages", "destinationAddress=0").each("name")).containsExactly("Request");
        assertThat(list("messages", "sort=pgn").each("name")).containsExactly("Request", "Cruise", "Plain");
        assertThat(list("nodes", "address=0x27").each("name")).containsExactly("Cab");
    }

    @Test
    void signalsAreFoundBySpnMessageAndLabel() {
        importFile(TRUCK);

        assertThat(list("signals", "sort=-spn").each("name")).containsExactly("Brake", "Speed");
        for (String query : List.of("spn=597", "q=597", "q=SPN+597", "q=presse")) {
            assertThat(list("signals", query).each("name")).as(query).containsExactly("Brake");
        }
        for (String query : List.of("q=cruis", "q=0x18FEF100", "q=65265")) {
            assertThat(list("signals", query).total()).as(query).isEqualTo(2);
        }
        assertThat(list("signals", "q=label").total()).isZero();
    }

    @Test
    void aMessageIsMadeOfPartsAndTakesItsSendersAddress() {
        importFile(TRUCK);
        String start = "{'busId': ?, 'name': 'New', 'length': 8, ";

        admin.post("messages", start + "'pgn': 65300}", busId).expect(422, "sourceAddress");
        admin.post("messages", start + "'pgn': 61185, 'sourceAddress': 1}", busId)
                .expect(422, "pgn");
        admin.post("messages", start + "'pgn': 65300, 'sourceAddress': 1, 'destinationAddress': 2}", busId)
                .expect(422, "destinationAddress");
        admin.post("messages", start + "'pgn': 65300, 'canId': 5}", busId).expect(422, "pgn");
        admin.post("messages", start + "'pgn': 65300, 'senderIds': [?]}", busId, idOf("nodes", "Cab"))
                .expect(201)
                .has("/canId", "?", 0x18FF1427)
                .has("/extended", "true");
        admin.patch(routeOf("messages", "Request"), "{'pgn': 65265, 'priority': 3, 'sourceAddress': 0}")
                .expect(200)
                .has("/canId", "?", 0x0CFEF100);

        assertThat(admin.get(bus + "/findings").each("rule"))
                .contains("pgn-clash", "sender-address-differs")
                .doesNotContain("length-needs-fd");
    }

    @Test
    void attributesAreWrittenAsTheyAreRead() {
        importFile(TRUCK);
        String message = routeOf("messages", "Cruise");

        admin.patch(message, "{'attributes': [{'name': 'GenMsgSendType', 'value': {'text': 'Event'}}]}")
                .expect(200)
                .has("/attributes/0/value", "{'number': '1'}");
        admin.patch(message, "{'attributes': [{'name': 'GenMsgSendType', 'value': {'number': '2'}}]}")
                .expect(422, "attributes");
        admin.patch(message, "{'attributes': [{'name': 'Note', 'value': {'text': 'of a signal'}}]}")
                .expect(422, "attributes");
        admin.patch(bus, "{'attributes': [{'name': 'ProtocolType', 'value': {'text': 'ISOBUS'}}]}")
                .expect(200)
                .has("/definitions/attributes/0/value/text", "'ISOBUS'");
        admin.patch(bus, "{'definitions': {'attributes': []}}").expect(200).has("/attributes", "[]");
        admin.patch(bus, "{'definitions': {'version': '2'}}").expect(422, "definitions");
        admin.patch(routeOf("signals", "Brake"), "{'spn': 520000}").expect(200);

        assertThat(export()).contains("BA_DEF_ SG_ \"SPN\" INT 0 520000;");
    }

    @Test
    void aSheetHasTheFieldsAndEveryAttribute() {
        importFile(TRUCK);
        String sheet = list("signals/export", "format=csv").expect(200).body();
        assertThat(sheet.lines().findFirst().orElseThrow()).contains("Start value,SPN,", "Attribute Note");

        admin.upload("signals/import?busId=" + busId, sheet).expect(200).has("/updated", "0");
        admin.upload("signals/import?busId=" + busId, "Message,Name,Start value,Note\nCruise,Brake,1,Checked\n")
                .expect(200);
        admin.upload(
                        "messages/import?busId=" + busId,
                        "Name,PGN,Source address,Length,Send type\nHours,65253,0,8,Event\n")
                .expect(200);

        assertThat(export())
                .contains(
                        "Brake \"Checked\";",
                        "BA_ \"GenSigStartValue\" SG_ 2566844672 Brake 1;",
                        "BA_ \"GenMsgSendType\" BO_ 2566841600 1;");
    }

    @Test
    void theFirstFdFrameLeavesACycleTimeAloneThatNoFileHasDefined() {
        importFile("VERSION \"\"\nBU_: Pump\nBO_ 1 Slow: 8 Pump\nBO_ 2 Wide: 8 Pump\n");
        admin.patch(routeOf("messages", "Slow"), "{'cycleTimeMs': '10'}").expect(200);

        admin.patch(routeOf("messages", "Wide"), "{'fd': true, 'length': 64}").expect(200);
        assertThat(export()).contains("BA_ \"GenMsgCycleTime\" BO_ 1 10;", "BO_ 2 Wide: 64");
    }

    @Test
    void theKindOfAFrameFollowsItsMessageAndItsBusButNotInARelease() {
        importFile(
                PUMP
                        + "BA_DEF_ BO_ \"VFrameFormat\" ENUM \"StandardCAN\",\"ExtendedCAN\";\nBA_DEF_DEF_ \"VFrameFormat\" \"StandardCAN\";\n");
        String released = export();
        long release = admin.create("releases", "{'busId': ?, 'name': '1'}", busId);
        String message = routeOf("messages", "PumpState");

        admin.patch(message, "{'extended': true}").expect(200);
        assertThat(export()).contains("BA_ \"VFrameFormat\" BO_ 2147483904 1;").doesNotContain("BusType");
        admin.patch(message, "{'fd': true}").expect(200);
        assertThat(export()).contains("BA_ \"VFrameFormat\" BO_ 2147483904 15;", "BA_ \"BusType\" \"CAN FD\";");
        importFile(export()).has("/updated", "0");
        admin.patch(message, "{'fd': false}").expect(200);
        admin.patch(
                        bus,
                        "{'busTypeId': ?}",
                        admin.create("bus-types", "{'name': '?', 'protocol': 'j1939', 'identifierBits': 29}", unique))
                .expect(200);

        assertThat(export())
                .contains(
                        "BO_ 2147483904 3;",
                        "\"J1939PG\"",
                        "BA_ \"BusType\" \"CAN\";",
                        "BA_ \"ProtocolType\" \"J1939\";");
        importFile(export()).has("/updated", "0");
        assertThat(admin.get(bus + "/export?format=dbc&releaseId=" + release).body())
                .isEqualTo(released);
    }

    @Test
    void j1939FillsWithOnesAndSaysWhatIsNoValue() {
        importFile(TRUCK);

        admin.post(
                        bus + "/encode",
                        "{'canId': '0x18FEF100', 'signals': [{'name': 'Speed', 'value': 80}, {'name': 'Brake', 'value': 1}]}")
                .expect(200)
                .has("/data", "'FF0050FDFFFFFFFF'");
        admin.post(bus + "/decode", "{'canId': '0x18FEF100', 'data': 'FFFFFFFEFFFFFFFF'}")
                .expect(200)
                .has("/signals/0/value", "null")
                .has("/signals/0/label", "'not available'")
                .has("/signals/1/label", "'error'");
    }

    @Test
    void encodingFillsInCountersAndChecksums() {
        importFile(PUMP);
        admin.patch(routeOf("signals", "Pressure"), "{'protection': 'counter'}").expect(200);
        admin.patch(routeOf("signals", "Temperature"), "{'protection': 'xor', 'dataId': '0x10'}")
                .expect(200);

        admin.post(bus + "/encode", "{'canId': 256, 'data': '0100000400000000'}")
                .expect(200)
                .has("/data", "'0200160400000000'");
        assertThat(admin.post(bus + "/decode", "{'canId': 256, 'data': '0200000400000000'}")
                        .text("/notices/0"))
                .contains("should be 22");
    }

    @Test
    void aMessageAndABusAreDuplicatedWithWhatIsInThem() {
        importFile(TRUCK);
        String file = export();
        long copy =
                admin.post(bus + "/duplicate", "{'name': 'Copy'}").expect(201).number("/id");
        assertThat(admin.get("buses/" + copy + "/export?format=dbc").body()).isEqualTo(file);
        String duplicate = routeOf("messages", "Cruise") + "/duplicate";

        admin.post(duplicate, "{'name': 'Same'}").expect(409, "canId");
        admin.post(duplicate, "{'name': 'Other', 'sourceAddress': 1}")
                .expect(201)
                .has("/canId", "?", 0x18FEF101);
        long message = admin.post(duplicate, "{'name': 'Third', 'canId': 7}")
                .expect(201)
                .number("/id");

        assertThat(list("signals", "messageId=" + message).each("spn")).containsExactly("84", "597");
    }

    @Test
    void aSignalMovesWithinItsBusAndComesBackByAnUndo() {
        importFile(PUMP);
        String file = export();
        String signal = routeOf("signals", "Speed");
        long state = idOf("messages", "PumpState");
        long elsewhere = admin.create(
                "messages",
                "{'busId': ?, 'name': 'M', 'canId': 1, 'length': 8}",
                admin.create("buses", "{'siteId': ?, 'name': 'B'}", siteId));

        admin.patch(signal, "{'messageId': ?}", elsewhere).expect(422, "messageId");
        admin.patch(signal, "{'messageId': ?}", state).expect(422, "startBit");
        admin.patch(signal, "{'messageId': ?, 'startBit': 32}", state).expect(200);
        assertThat(export()).contains("\"°C\" Panel\n SG_ Speed : 32|16@1+");

        admin.post("revisions/" + admin.get(signal + "/history").number("/items/0/revision") + "/revert", "{}")
                .expect(200);
        assertThat(export()).isEqualTo(file);
    }

    @Test
    void anAcceptanceGoesWithItsFinding() {
        importFile(PUMP.replace("16|8", "8|8"));
        admin.create(
                "accepted-findings",
                "{'busId': ?, 'rule': 'signal-overlap', 'place': '0x100 Pressure Temperature', 'reason': 'Known'}",
                busId);

        admin.patch(routeOf("signals", "Temperature"), "{'unit': 'K'}").expect(200);
        assertThat(list("accepted-findings", "").total()).isOne();
        admin.patch(routeOf("signals", "Temperature"), "{'startBit': 16}").expect(200);
        assertThat(list("accepted-findings", "").total()).isZero();
    }

    @Test
    void anAcceptanceDoesNotUpsetAWriteThatIsRefused() {
        importFile(PUMP.replace("16|8", "8|8"));
        admin.create(
                "accepted-findings",
                "{'busId': ?, 'rule': 'signal-overlap', 'place': '0x100 Pressure Temperature', 'reason': 'Known'}",
                busId);
        long spare = admin.create(
                "signals",
                "{'messageId': ?, 'name': 'Spare', 'startBit': 56, 'length': 1}",
                idOf("messages", "PumpState"));
        long code = admin.create(
                "function-codes", "{'busId': ?, 'number': 1, 'input': true, 'writtenSignalIds': [?]}", busId, spare);
        admin.patch("function-codes/" + code, "{'writtenSignalIds': []}").expect(200);
        String revision = list("revisions", "").text("/items/0/id");
        admin.delete("signals/" + spare).expect(204);

        admin.post("revisions/" + revision + "/revert", "{}").expect(409);
    }

    @Test
    void aCodeWhoseSignalHasMovedIsNoDifference() {
        importFile(TRUCK);
        String brake = routeOf("signals", "Brake");
        admin.create(
                "function-codes", "{'busId': ?, 'number': 1, 'readSignalIds': [?]}", busId, idOf("signals", "Brake"));
        long release = admin.create("releases", "{'busId': ?, 'name': '1', 'acceptFindings': true}", busId);
        admin.patch(brake, "{'messageId': ?}", idOf("messages", "Request")).expect(200);

        assertThat(admin.get(bus + "/diff?fromReleaseId=" + release).body())
                .contains("Brake")
                .doesNotContain("function-codes");
    }

    @Test
    void aStartValueDoesNotSlipToAnotherStepWithANewScaling() {
        importFile(TRUCK);
        String signal = routeOf("signals", "Speed");
        admin.patch(signal, "{'startValue': 10}").expect(200);

        admin.patch(signal, "{'startValue': 10, 'factor': 100}").expect(422, "startValue");
        admin.patch(signal, "{'startValue': 90, 'factor': 100}").expect(200).has("/startValue", "'100'");
    }

    @Test
    void restoringAMessageSendsBackASignalThatWasMovedIntoIt() {
        importFile(TRUCK);
        String brake = routeOf("signals", "Brake");
        long before = list("revisions", "").number("/items/0/id");
        admin.patch(brake, "{'messageId': ?}", idOf("messages", "Request")).expect(200);

        admin.post(routeOf("messages", "Request") + "/restore", "{'revision': ?}", before)
                .expect(200);

        admin.get(brake).expect(200).has("/messageId", "?", idOf("messages", "Cruise"));
    }

    private Answer sendBack(String route, String old, String changed) {
        String body = admin.get(route).body().replace(old, changed);
        return admin.with("If-Match", "*")
                .with("Content-Type", "application/json")
                .send("PATCH", route, BodyPublishers.ofString(body));
    }
}
