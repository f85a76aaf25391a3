package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;

class AnalysisIT extends OnOwnBus {
    private static final String ENGINE = """
        BO_ 2364540158 Engine: 8 Pump
         SG_ Revolutions : 24|16@1+ (0.125,0) [0|8031.875] "rpm" Panel
         SG_ Mode : 0|4@1+ (1,0) [0|15] "" Panel
        VAL_ 2364540158 Mode 1 "=Idle" 2 "Load" ;
        """;
    private static final String LOG = """
        (1.0) can0 100#640050000000000000
        (1.5) can0 100#C800510000000000
        (2.0) can1 0CF00417#0100004006000000
        (2.5) can0 7FF#00
        nonsense
        """;

    @Test
    void aFrameGivesRawAndExactValues() {
        importFile(PUMP);

        admin.post(bus + "/decode", "{'canId': 256, 'extended': false, 'data': '7b00500000000000'}")
                .expect(200)
                .has("/message", "'PumpState'")
                .has("/notices", "[]")
                .has(
                        "/signals/0",
                        "{'name': 'Pressure', 'signalId': ?, 'raw': '123', 'value': '12.3', 'unit': 'bar', 'label': null}",
                        idOf("signals", "Pressure"))
                .has("/signals/1/value", "'40'");
        admin.post(bus + "/decode", "{'canId': '0x100', 'data': '7B 00'}")
                .expect(200)
                .has("/signals/0/raw", "'123'")
                .has(
                        "/notices",
                        "['The frame’s length is 2 and the message’s 8. Signals that do not fit are left out.']");
        admin.post(bus + "/decode", "{'canId': 256, 'data': '7B0'}").expect(422, "data");
        admin.post(bus + "/decode", "{'data': '00'}").expect(422, "canId");
        admin.post(bus + "/decode", "{'canId': 256, 'extended': true, 'data': '00'}")
                .expect(404);
    }

    @Test
    void aJ1939FrameMatchesByItsPgnUnlessTheBusIsOfAnotherType() {
        importFile(PUMP + ENGINE);
        String frame = "{'canId': '0x18F00417', 'extended': true, 'data': '0200004006000000'}";

        admin.post(bus + "/decode", frame)
                .expect(200)
                .has("/j1939", "{'priority': 6, 'pgn': 61444, 'source': 23, 'destination': null}")
                .has("/signals/0/value", "'200'")
                .has("/signals/1/label", "'Load'");
        admin.patch(bus, "{'busTypeId': ?}", admin.create("bus-types", "{'name': '?', 'identifierBits': 29}", unique))
                .expect(200);
        admin.post(bus + "/decode", frame).expect(404);
    }

    @Test
    void valuesAndLabelsGiveTheBytes() {
        importFile(PUMP + ENGINE);

        admin.post(
                        bus + "/encode",
                        "{'canId': '0xCF004FE', 'signals': [{'name': 'Revolutions', 'value': '200.05'}, {'name': 'Mode', 'label': 'load'}]}")
                .expect(200)
                .has("/data", "'0200004006000000'")
                .has("/signals/0/value", "'200'");
        admin.post(
                        bus + "/encode",
                        "{'canId': 256, 'signals': [{'name': 'Temperature', 'value': -41}, {'name': 'Speed', 'value': 1}]}")
                .expect(422, "signals", "signals");
    }

    @Test
    void valuesThatContradictEachOtherInTheSameBitsAreRefused() {
        importFile(PUMP + """
            BO_ 5 Views: 2 Pump
             SG_ Word : 0|16@1+ (1,0) [0|0] "" Panel
             SG_ High : 8|8@1+ (1,0) [0|0] "" Panel
            """);
        String values = "{'canId': 5, 'signals': [{'name': 'Word', 'value': 258}, {'name': '?', 'value': ?}]}";

        admin.post(bus + "/encode", values, "High", 1).expect(200).has("/data", "'0201'");
        assertThat(admin.post(bus + "/encode", values, "High", 7)
                        .expect(422, "signals")
                        .body())
                .contains("Word would not keep its value");
        admin.post(bus + "/encode", values, "Word", 7).expect(422, "signals");
    }

    @Test
    void threeMessagesTakeTwoThreeAndThreeAndAHalfMilliseconds() {
        List<String> periods = List.of("2.5", "3.5", "3.5", "null");
        IntStream.range(0, 4)
                .forEach(index -> admin.create(
                        "messages",
                        "{'busId': ?, 'name': 'M?', 'canId': ?, 'length': ?, 'cycleTimeMs': ?}",
                        busId,
                        index,
                        index,
                        index < 3 ? 7 : 0,
                        periods.get(index)));
        admin.get(bus + "/timing?bitRate=125000").has("/messages/3/meetsDeadline", "null");
        admin.delete(routeOf("messages", "M3"));

        Answer timing = admin.get(bus + "/timing?bitRate=125000").expect(200);

        assertThat(timing.json().get("load").doubleValue()).isBetween(0.9714, 0.9715);

        timing.has("/messages/0/responseMs", "2.0")
                .has("/messages/1/responseMs", "3.0")
                .has("/messages/2/responseMs", "3.5")
                .has("/messages/2/meetsDeadline", "true");
        admin.get(bus + "/timing?bitRate=100000")
                .has("/overloaded", "true")
                .has("/messages/2/responseMs", "null")
                .has("/messages/2/meetsDeadline", "false");
        admin.get(bus + "/timing?bitRate=0").expect(422, "bitRate");
        admin.get(bus + "/timing?bitRate=fast").expect(400, "bitRate");
    }

    @Test
    void aLogGivesValuesAndNamesWhatDoesNotFit() {
        importFile(PUMP + ENGINE);

        Answer report = admin.upload(bus + "/decode-log?signalIds=" + idOf("signals", "Pressure"), LOG)
                .expect(200);

        report.has("/frames", "4")
                .has("/channels", "['can0', 'can1']")
                .has("/signals/0/minimum", "'10'")
                .has("/signals/0/maximum", "'20'")
                .has("/plots/0/points", "[{'seconds': 1.0, 'value': 10.0}, {'seconds': 1.5, 'value': 20.0}]");
        assertThat(report.json()
                        .get("problems")
                        .valueStream()
                        .map(problem -> problem.get("trouble").asText() + " " + problem.get("line")))
                .containsExactly("wrong-length 1", "by-pgn 3", "unknown-id 4", "line 5");
        assertThat(admin.upload(bus + "/decode-log?format=csv&channel=can1", LOG)
                        .expect(200)
                        .body()
                        .lines()
                        .skip(1))
                .containsExactly(
                        "2,can1,0xCF00417x,Engine,Revolutions,1600,200,rpm,",
                        "2,can1,0xCF00417x,Engine,Mode,1,1,,'=Idle");
        admin.upload(bus + "/decode-log?fromSecond=1.2&toSecond=2", LOG)
                .has("/frames", "2")
                .has("/lines/1/pgn", "61444");
        admin.upload(bus + "/decode-log?format=csv", PUMP).expect(422);
    }

    @Test
    void aMatchByPgnIsAProblemOfALogUntilTheBusIsKnownToBeJ1939() {
        importFile(PUMP + ENGINE);
        String log = """
            (1.0) can0 0CF004FE#0100004006000000
            (2.0) can0 0CF00417#0100004006000000
            (3.0) can0 0CF00417#0100004006000000
            """;

        admin.upload(bus + "/decode-log", log)
                .has("/signals/0/samples", "3")
                .has("/problems/0/trouble", "'by-pgn'")
                .has("/problems/0/frames", "2")
                .has("/problems/0/line", "2");
        admin.patch(
                        bus,
                        "{'busTypeId': ?}",
                        admin.create("bus-types", "{'name': '?', 'protocol': 'j1939', 'identifierBits': 29}", unique))
                .expect(200);
        admin.upload(bus + "/decode-log", log).has("/signals/0/samples", "3").has("/problems", "[]");
    }

    @Test
    void anAcceptedErrorOutlastsAnImportAndLetsTheBusBeReleased() {
        String overlapping = PUMP.replace("16|8@1+", "8|8@1+");
        importFile(overlapping);
        admin.post("releases", "{'busId': ?, 'name': '1'}", busId).expect(422, "acceptFindings");

        admin.create(
                "accepted-findings",
                "{'busId': ?, 'rule': 'signal-overlap', 'place': '?', 'reason': 'Two views'}",
                busId,
                admin.get(bus + "/findings").text("/items/0/place"));
        importFile(overlapping.replace("8|8@1+", "9|7@1+")).has("/updated", "1");
        importFile(overlapping);

        admin.get(bus + "/findings").has("/items/0/accepted", "true").has("/items/0/acceptance", "'Two views'");
        admin.post("releases", "{'busId': ?, 'name': '1'}", busId).expect(201).has("/errorFindings", "1");
        admin.post("accepted-findings", "{'busId': ?, 'rule': 'overlap', 'place': '0x100', 'reason': 'x'}", busId)
                .expect(422, "rule");
    }

    @Test
    void aHandbookStandsAloneAndIsForABusANodeOrARelease() {
        importFile(PUMP.replace("Pump Panel", "Pump Panel Idle"));
        long release = admin.create("releases", "{'busId': ?, 'name': '1'}", busId);
        admin.patch(routeOf("signals", "Pressure"), "{'description': {'de': '<script>Druck</script>'}}")
                .expect(200);

        assertThat(admin.get(bus + "/export?format=html&language=de")
                        .expect(200)
                        .body())
                .contains("lang=\"de\"", "Botschaften", "&lt;script&gt;Druck", "class=\"grid\"")
                .doesNotContain("<script", "src=", "<link");
        assertThat(admin.get(bus + "/export?format=html&language=de&releaseId=" + release)
                        .body())
                .contains("At the outlet")
                .doesNotContain("Druck&");
        assertThat(admin.get(bus + "/export?format=html&nodeId=" + idOf("nodes", "Idle"))
                        .body())
                .contains("Idle")
                .doesNotContain("PumpState");
    }
}
