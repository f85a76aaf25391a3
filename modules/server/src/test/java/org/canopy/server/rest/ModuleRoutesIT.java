package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Crowd;
import org.junit.jupiter.api.Test;

class ModuleRoutesIT extends OnOwnBus {
    @Test
    void twentyConcurrentReservationsGiveTwentyNumbers() throws Exception {
        List<Long> numbers = Crowd.of(
                20,
                caller -> admin.post("function-codes/reserve", "{'busId': ?}", busId)
                        .expect(201)
                        .number("/items/0/number"));

        assertThat(numbers).doesNotHaveDuplicates().allMatch(number -> number >= 1 && number <= 20);
        assertThat(list("function-codes", "only=reserved-by-me").total()).isEqualTo(20);
        list("function-codes", "only=mine").expect(400, "only");
    }

    @Test
    void aDryRunListsWhatAWriteWouldChange() {
        admin.post(bus + "/identifier-slots/canopen", "").expect(201);
        assertThat(admin.post("nodes?dryRun=true", "{'busId': ?, 'name': 'Pump', 'number': 1}", busId)
                        .each("name"))
                .hasSize(5)
                .startsWith("Pump", "Pump_TPDO1");
        assertThat(list("messages", "").total()).isZero();
        long node = admin.create("nodes", "{'busId': ?, 'name': 'Pump', 'number': 1}", busId);

        admin.with("If-Match", "*")
                .patch("nodes/" + node + "?dryRun=true", "{'number': 2}")
                .expect(200)
                .has(
                        "/items/1",
                        "{'action': 'updated', 'table': 'messages', 'name': 'Pump_TPDO1', 'changes': [{'field': 'canId', 'before': 385, 'after': 386}], 'downstream': []}");
        assertThat(list("messages", "canId=385").total()).isOne();
    }

    @Test
    void aModuleIsAssembledQuestionedAndKeptFromAnImport() {
        String module = assemble();

        assertThat(admin.get(module + "/signals?by=node&direction=sent&sort=-name")
                        .each("name"))
                .containsExactly("Temperature", "Pressure");
        assertThat(admin.get(module + "/messages?by=codes&codes=approved-only").each("name"))
                .containsExactly("PumpCommand");
        admin.get(module + "/signals?by=pins").expect(400, "by");
        assertThat(admin.get(module + "/drift").each("difference")).containsExactly("only-in-software");
        assertThat(admin.get(routeOf("signals", "Speed") + "/uses?busId=" + busId)
                        .each("field"))
                .containsExactly("readSignalIds");
        assertThat(admin.upload(bus + "/import", PUMP.replace("Speed", "Rate"))
                        .expect(409)
                        .text("/errors/0/message"))
                .contains("Speed", "function code 7");
        admin.patch(module, "{'releasedOn': '31.01.2026'}").expect(422, "releasedOn");
    }

    @Test
    void usesArePagedAcrossTables() {
        long connector = admin.create("connectors", "{'code': '?'}", unique);
        long hardware = admin.create("hardware-modules", "{'busId': ?, 'partNumber': 'H'}", busId);
        Stream.of(1, 2)
                .forEach(pin -> admin.create(
                        "hardware-pins",
                        "{'hardwareModuleId': ?, 'connectorId': ?, 'hardwarePin': '?', 'softwarePin': 'P?'}",
                        hardware,
                        connector,
                        pin,
                        pin));
        admin.create("software-modules", "{'busId': ?, 'partNumber': 'S', 'hardwareModuleId': ?}", busId, hardware);

        Answer page = admin.get("connectors/" + connector + "/uses?offset=1&limit=2");

        assertThat(page.total()).isEqualTo(4);
        assertThat(page.each("table")).containsExactly("software-pins", "hardware-pins");
        assertThat(page.each("label")).containsExactly("P2", "P1");
    }

    @Test
    void aCopyAndAnImportOfTheSettingsBothExportTheSameFile() {
        assemble();
        byte[] zip = admin.get(bus + "/settings?format=xml&language=de&language=en")
                .expect(200)
                .bytes();

        admin.post(bus + "/copy?dryRun=true", "{'name': 'Copy'}")
                .expect(200)
                .has("/targetBusId", "null")
                .has("/items/0/standing", "'new'");
        long copy = admin.post(bus + "/copy", "{'name': 'Copy'}").expect(200).number("/targetBusId");
        long imported = admin.create("buses", "{'siteId': ?, 'name': 'Imported'}", siteId);
        assertThat(admin.upload("buses/" + imported + "/settings?dryRun=true", zip)
                        .expect(200)
                        .number("/created"))
                .isPositive();
        admin.get("buses/" + imported + "/settings").expect(422);
        admin.upload("buses/" + imported + "/settings", zip).expect(200);

        for (long other : List.of(copy, imported)) {
            assertThat(admin.get("buses/" + other + "/settings?format=xml&language=de&language=en")
                            .expect(200)
                            .bytes())
                    .isEqualTo(zip);
        }
        admin.get(bus + "/settings?language=xx").expect(422, "language");
        admin.post(bus + "/copy", "{'table': 'signals', 'ids': [1], 'targetBusId': ?}", copy)
                .expect(422, "table");
    }

    private String assemble() {
        importFile(PUMP);
        long code = admin.create(
                "function-codes",
                "{'busId': ?, 'number': 7, 'output': true, 'readSignalIds': [?]}",
                busId,
                idOf("signals", "Speed"));
        long hardware = admin.create("hardware-modules", "{'busId': ?, 'partNumber': 'H'}", busId);
        long connector = admin.create("connectors", "{'code': '?'}", unique);
        return "software-modules/"
                + admin.create(
                        "software-modules/assemble",
                        "{'module': {'busId': ?, 'partNumber': 'S', 'hardwareModuleId': ?, 'nodeId': ?, 'functionCodeIds': [?], 'releasedOn': '2026-01-31'}, 'pins': [{'connectorId': ?, 'hardwarePin': '1', 'softwarePin': 'OUT'}]}",
                        busId,
                        hardware,
                        idOf("nodes", "Pump"),
                        code,
                        connector);
    }
}
