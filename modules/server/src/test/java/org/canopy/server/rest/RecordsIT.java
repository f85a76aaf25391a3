package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.Crowd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsIT extends OnOwnBus {
    @Test
    void aNewRecordIsAnsweredWithItsAddressAndVersion() {
        Answer created =
                admin.post("nodes", "{'busId': ?, 'name': 'Pump'}", busId).expect(201);

        assertThat(created.header("Location")).isEqualTo("/api/v1/nodes/" + created.number("/id"));
        assertThat(created.header("ETag")).isEqualTo("\"" + created.number("/version") + "\"");
        Answer read = admin.get("nodes/" + created.number("/id")).expect(200);
        assertThat(read.json()).isEqualTo(created.json());
        assertThat(read.header("ETag")).isEqualTo(created.header("ETag"));
    }

    @Test
    void fieldsThatAreLeftOutGetTheirInitialValues() {
        long message = admin.create("messages", "{'busId': ?, 'name': 'M', 'canId': '0x1F0', 'length': 8}", busId);

        admin.get("messages/" + message).has("/canId", "496").has("/cycleTimeMs", "null");
        admin.post("signals", "{'messageId': ?, 'name': 'S', 'startBit': 0, 'length': 8}", message)
                .expect(201)
                .has("/busId", "?", busId)
                .has("/byteOrder", "'intel'")
                .has("/factor", "'1'")
                .has("/description", "{}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "application/merge-patch+json; charset=utf-8",
                "application/x-www-form-urlencoded"
            })
    void aPatchChangesWhatItNamesAndNullResets(String contentType) {
        String node = "nodes/" + admin.create("nodes", "{'busId': ?, 'name': 'Pump', 'number': 5}", busId);
        Caller caller = admin.with("Content-Type", contentType);

        caller.patch(node, "{'name': 'Pümp'}")
                .expect(200)
                .has("/name", "'Pümp'")
                .has("/number", "5");
        caller.patch(node, "{'number': null}")
                .expect(200)
                .has("/name", "'Pümp'")
                .has("/number", "null");
        caller.patch(node, "{'name': null}").expect(422, "name");
    }

    @Test
    void aPatchMergesTranslatedTexts() {
        String first =
                admin.patch(bus, "{'description': {'en': 'Body'}}").expect(200).header("ETag");

        Answer second = admin.patch(bus, "{'description': {'de': 'Aufbau'}}")
                .has("/description", "{'en': 'Body', 'de': 'Aufbau'}");
        assertThat(second.header("ETag")).isNotEqualTo(first);
        admin.patch(bus, "{'description': {'en': null}}").has("/description", "{'de': 'Aufbau'}");
        admin.patch(bus, "{'description': {'xx': 'What'}}").expect(422, "description");
        admin.patch(bus, "{'description': null}").has("/description", "{}");
    }

    @Test
    void theEtagOfEachChangeServesForTheNext() {
        importFile(PUMP);
        String signal = routeOf("signals", "Speed");
        String tag = admin.get(signal).header("ETag");

        for (String change :
                List.of("{'description': {'de': 'Drehzahl'}}", "{'receiverIds': []}", "{'name': 'Rate'}", "{}")) {
            tag = admin.with("If-Match", tag).patch(signal, change).expect(200).header("ETag");
        }
        admin.with("If-Match", tag).delete(signal).expect(204);
        admin.get(signal).expect(404);
    }

    @Test
    void aChangeNeedsTheVersionThatWasRead() {
        admin.sendJson("PATCH", bus, "{'name': 'Other'}").expect(428);
        admin.sendJson("DELETE", bus, "").expect(428);
        admin.with("If-Match", "yesterday").delete(bus).expect(400, "If-Match");
        admin.get(bus).has("/name", "'Body'");
    }

    @Test
    void aStaleVersionIsRefusedWithWhatChanged() {
        Caller late = admin.with("If-Match", admin.get(bus).header("ETag"));
        admin.patch(bus, "{'name': 'Cab'}").expect(200);

        Answer refusal = late.patch(bus, "{'name': 'Roof'}").expect(412, "name");
        assertThat(refusal.text("/errors/0/message")).contains("Body", "Cab");
        late.delete(bus).expect(412);
        admin.get(bus).has("/name", "'Cab'");
    }

    @Test
    void ofSeveralChangesToOneVersionExactlyOneWins() {
        for (String route : List.of(bus, "sites/" + siteId)) {
            Caller writer = admin.with("If-Match", admin.get(route).header("ETag"));
            List<CompletableFuture<Integer>> attempts = IntStream.range(0, 6)
                    .mapToObj(n -> CompletableFuture.supplyAsync(
                            () -> writer.patch(route, "{'name': 'N?'}", n).status(), work -> new Thread(work).start()))
                    .toList();

            assertThat(attempts.stream().map(CompletableFuture::join))
                    .containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
        }
    }

    @Test
    void aWeakTagAndTheWildcardMatch() {
        admin.with("If-Match", "W/" + admin.get(bus).header("ETag"))
                .patch(bus, "{'name': 'Cab'}")
                .expect(200);
        admin.with("If-Match", "*").patch(bus, "{'name': 'Roof'}").expect(200);
    }

    @Test
    void aRecordCanBeSentBackAsItWasRead() {
        importFile(PUMP + """
                BA_DEF_ SG_ "Start" FLOAT 0 1e+09;
                BA_DEF_ BO_ "Kind" ENUM "A","B";
                BA_DEF_DEF_ "Kind" "A";
                BA_ "Start" SG_ 256 Pressure 637.5;
                VAL_TABLE_ Switch 0 "Off" 1 "On";
                EV_ Knob: 0 [0|9] "" 1 7 DUMMY_NODE_VECTOR0 Pump;
                SIG_GROUP_ 256 Both 1 : Pressure Temperature;
                """);
        List<String> routes = List.of(
                bus, routeOf("signals", "Pressure"), routeOf("messages", "PumpState"), routeOf("nodes", "Pump"));

        assertThat(revisionsWrittenBy(() -> routes.forEach(route ->
                        admin.patch(route, "?", admin.get(route).body()).expect(200))))
                .isZero();
        admin.get(routes.get(1)).has("/attributes", "[{'name': 'Start', 'value': {'number': '637.5'}, 'node': null}]");
        admin.patch(routes.get(1), "{'groups': []}").expect(422, "groups");
    }

    @Test
    void aTakenKeyAndARecordInUseAreConflicts() {
        admin.post("buses", "{'siteId': ?, 'name': 'Body'}", siteId).expect(409, "name");
        importFile(PUMP);
        assertThat(admin.delete(routeOf("nodes", "Pump")).expect(409).text("/detail"))
                .contains("cannot be deleted", "Pump");
    }

    @Test
    void aSiteTakesItsBusesAlongAndEachKeepsItsHistory() {
        importFile(PUMP);
        String signal = routeOf("signals", "Temperature");

        admin.delete("sites/" + siteId).expect(204);

        for (String route : List.of(bus, signal)) {
            admin.get(route).expect(404);
            admin.get(route + "/history").has("/items/0/action", "'deleted'");
        }
    }

    @Test
    void allMissingFieldsAreNamedAtOnce() {
        admin.post("messages", "{'busId': ?}", busId).expect(422, "name", "canId", "length");
    }

    @Test
    void anOverlapIsRefusedAndNamesTheOtherSignal() {
        importFile(PUMP);

        Answer moved = admin.patch(routeOf("signals", "Temperature"), "{'startBit': 12}")
                .expect(422, "startBit");
        assertThat(moved.text("/errors/0/message")).contains("Pressure");
        Answer added = admin.post(
                "signals",
                "{'messageId': ?, 'name': 'Flow', 'startBit': 23, 'length': 4}",
                idOf("messages", "PumpState"));
        assertThat(added.expect(422).text("/errors/0/message")).contains("Temperature");
        assertThat(list("signals", "sort=startBit").each("startBit")).containsExactly("0", "0", "16");
    }

    @Test
    void aDeletedBusTakesItsNetworkAlong() {
        importFile(PUMP);
        String signal = routeOf("signals", "Speed");

        admin.delete(bus).expect(204);
        admin.get(signal).expect(404);
        assertThat(admin.get(signal + "/history").each("action")).containsExactly("deleted", "created");
    }

    @Test
    void catalogsAndLanguagesFollowTheSameConventions() {
        String type = "bus-types/" + admin.create("bus-types", "{'name': '?', 'protocol': 'can-fd'}", unique);
        String language =
                "languages/" + admin.create("languages", "{'tag': 'fr-?', 'name': 'Français'}", unique.substring(0, 8));

        for (String route : List.of(type, language)) {
            admin.patch(route, "{'name': '? 2'}", unique).expect(200);
            admin.delete(route).expect(204);
            assertThat(admin.get(route + "/history").each("action")).containsExactly("deleted", "updated", "created");
        }
    }

    @Test
    void theWildcardIsNeverTooLateAndUndoesNobody() throws Exception {
        importFile(PUMP);
        Caller anyVersion = admin.with("If-Match", "*");
        String signal = routeOf("signals", "Speed");
        String connector = "connectors/" + admin.create("connectors", "{'code': '?'}", unique);
        for (String route : List.of(signal, bus, connector)) {
            List<Integer> answers = Crowd.of(
                    20,
                    number -> anyVersion
                            .patch(route, "{'description': {'?': 'Text ?'}}", number == 0 ? "de" : "en", number)
                            .status());

            assertThat(answers).as(route).containsOnly(200);
            admin.get(route).has("/description/de", "'Text 0'");
        }

        List<Integer> answers = Crowd.of(
                10,
                number -> number == 5
                        ? anyVersion.delete(signal).status()
                        : anyVersion.patch(signal, "{'unit': 'u?'}", number).status());
        assertThat(answers).contains(204).isSubsetOf(200, 204, 404);
    }
}
