package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.canopy.server.support.Answer;
import org.canopy.server.support.Truck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a change means behind the gateways, and bringing the targets into line. */
class DownstreamIT extends InTruck {

    @BeforeEach
    void route() {
        acceptAll();
    }

    @Test
    void aTraceHasEachWayWithItsAge() {
        Answer trace = admin.get("signals/" + speedOn(pump) + "/trace")
                .has("/total", "1")
                .has("/items/0/ways/0/receivers/0/name", "'Cluster'")
                .has("/items/0/ways/1/receivers/0/name", "'Display'")
                .has("/items/0/ways/2/legs/0/senders/0/name", "'Engine'");

        // Frames of 8 and 2 bytes have at most 135 and 75 bits. One of 2 bytes blocks on each of the first two buses.
        double responses = (135 + 75) * 0.002 + (135 + 75) * 0.004 + 75 * 0.004;
        assertThat(trace.json().at("/items/0/ways/2/ageMs").asDouble())
                .isCloseTo(20 + 20 + 10 + responses, within(1e-9));

        change(cab, "messages", "Drive", "{'cycleTimeMs': null}");
        admin.get("signals/" + speedOn(pump) + "/trace").has("/items/0/ways/2/ageMs", "null");
        admin.get("signals/" + on(chassis, "signals", "Wear") + "/trace").has("/total", "0");
    }

    @Test
    void comparisonsAndPreviewsNameTheReceivers() {
        long release = admin.create("releases", "{'busId': ?, 'name': '1'}", chassis);
        String coarser = Truck.CHASSIS.replace("0.125", "0.25");

        engineer.api()
                .patch("signals/" + speedOn(chassis) + "?dryRun=true", "{'factor': '0.25'}")
                .has("/items/0/downstream", BEHIND_THE_CHASSIS);
        admin.upload("buses/" + chassis + "/import?dryRun=true", coarser).has("/downstream", BEHIND_THE_CHASSIS);
        admin.upload("buses/" + chassis + "/diff", coarser).has("/items/0/downstream", BEHIND_THE_CHASSIS);
        importInto(chassis, coarser);
        String diff = "buses/" + chassis + "/diff?fromReleaseId=" + release;
        admin.get(diff).has("/items/0/downstream", BEHIND_THE_CHASSIS);
        assertThat(admin.get(diff.replace("?", "/notes?")).body())
                .contains("Behind gateways: Cab: PumpUnit, Display; Pump: Governor");

        admin.delete("messages/" + on(chassis, "messages", "EngineData")).expect(204);
        admin.get(diff).has("/items/0/change", "'removed'").has("/items/0/downstream", BEHIND_THE_CHASSIS);
    }

    @Test
    void aRequestNamesThemAndTheFindingThatItBrings() {
        Answer started = reader.api()
                .post("change-requests", "{'busId': ?, 'title': 'Coarser'}", chassis)
                .expect(201);
        change(started.number("/draftBusId"), "signals", "EngineSpeed", "{'factor': '0.25'}");

        String request = "change-requests/" + started.number("/id");
        admin.get(request + "/diff").has("/items/0/downstream", BEHIND_THE_CHASSIS);
        assertThat(admin.get(request + "/impact")
                        .has("/downstream", BEHIND_THE_CHASSIS)
                        .json()
                        .get("newFindings")
                        .findValuesAsText("rule"))
                .containsExactly("route-mismatch");
        assertThat(findings().total()).isZero();
    }

    @Test
    void whereUsedFollowsTheRoutes() {
        Answer uses = admin.get("signals/" + speedOn(chassis) + "/uses");

        assertThat(uses.each("table")).containsExactly("routes", "routes", "nodes", "nodes", "nodes");
        assertThat(uses.each("label")).contains("Governor");
    }

    @Test
    void thoseWhoWatchAReceiverAreTold() {
        reader.api()
                .post("watches", "{'busId': ?, 'nodeId': ?}", pump, on(pump, "nodes", "Governor"))
                .expect(201);
        engineer.api()
                .post("watches", "{'busId': ?, 'nodeId': ?}", cab, on(cab, "nodes", "Ladder"))
                .expect(201);
        chief.api().post("watches", "{'busId': ?}", chassis).expect(201);

        change(chassis, "signals", "EngineSpeed", "{'description': {'en': 'Of the crankshaft'}}");
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");

        Answer told = reader.api()
                .get("notifications?busId=" + pump)
                .has("/total", "1")
                .has("/items/0/breaking", "true")
                .has("/items/0/detail", "'EngineSpeed → Governor'");
        assertThat(told.text("/items/0/message")).endsWith("on Chassis that a gateway forwards to Pump");
        assertThat(engineer.api().get("notifications?busId=" + cab).total()).isZero();
        assertThat(chief.api().get("notifications?busId=" + chassis).text("/items/0/detail"))
                .endsWith("Pump: Governor");
    }

    @Test
    void allTargetsComeIntoLineAsOneRevisionThatThePreviewShows() {
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25', 'maximum': '16000'}");
        String align = vehicle + "/align?signalId=" + speedOn(chassis);
        String plan = engineer.api()
                .post(align + "&dryRun=true", "")
                .expect(200)
                .has("/buses/1/bus", "'Pump'")
                .text("/plan");
        change(pump, "signals", "EngineSpeed", "{'unit': 'Hz'}");
        engineer.api().post(align + "&plan=" + plan, "").expect(412);

        assertThat(revisionsWrittenBy(() -> engineer.api().post(align, "").expect(200)))
                .isOne();

        admin.get("signals/" + speedOn(pump))
                .has("/factor", "'0.25'")
                .has("/maximum", "'16000'")
                .has("/unit", "'rpm'");
        assertRoutesAreWhole();
        assertThat(revisionsWrittenBy(() -> engineer.api().post(align, "").has("/buses", "[]")))
                .isZero();
    }

    @Test
    void aConvertingRouteEndsTheWay() {
        admin.patch(
                        "routes/"
                                + admin.get("routes?targetSignalId=" + speedOn(cab))
                                        .number("/items/0/id"),
                        "{'converting': true}")
                .expect(200);
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");

        admin.post(vehicle + "/align", "").expect(200).has("/buses", "[]");
    }

    @Test
    void aTargetThatGrowsMovesToFreeBitsOrIsRefused() {
        change(chassis, "signals", "EngineSpeed", "{'startBit': 24, 'length': 24}");
        assertThat(admin.post(vehicle + "/align", "").expect(422).text("/errors/0/message"))
                .contains("EngineSpeed");
        admin.get("signals/" + speedOn(cab)).has("/length", "16");

        change(pump, "messages", "PumpDrive", "{'length': 8}");
        admin.post(vehicle + "/align", "").expect(200);

        admin.get("signals/" + speedOn(cab)).has("/length", "24").has("/startBit", "20");
        admin.get("signals/" + speedOn(pump)).has("/length", "24").has("/startBit", "0");
    }

    @Test
    void aProtectedBusGetsOneRequestHoweverOftenItIsAsked() {
        admin.patch("buses/" + pump, "{'reviewRequired': true}").expect(200);
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");

        long id = engineer.api()
                .post(vehicle + "/align", "")
                .expect(200)
                .has("/buses/0/requestId", "null")
                .number("/buses/1/requestId");

        engineer.api().post(vehicle + "/align", "").expect(200).has("/buses/0/requestId", "?", id);
        admin.get("signals/" + speedOn(cab)).has("/factor", "'0.25'");
        admin.get("signals/" + speedOn(pump)).has("/factor", "'0.125'");
        Request request = new Request(id, 0);
        step(engineer, request, "submit").expect(200);
        step(chief, request, "approve").expect(200);
        step(chief, request, "apply").expect(200);
        assertRoutesAreWhole();
    }

    @Test
    void aReaderOnlyProposes() {
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");

        assertThat(reader.api().post(vehicle + "/align", "").expect(200).json().findValuesAsText("proposed"))
                .containsExactly("true", "true");

        admin.get("signals/" + speedOn(cab)).has("/factor", "'0.125'");
        assertThat(admin.get("change-requests?siteId=" + siteId).total()).isEqualTo(2);
    }

    @Test
    void aLaterAlignmentReplacesItsOwnRequestButNotOneThatWasEdited() {
        admin.patch("buses/" + pump, "{'reviewRequired': true}").expect(200);
        long first = requestAfter("{'factor': '0.25'}");
        long second = requestAfter("{'factor': '0.125', 'unit': '1/min'}");
        admin.get("change-requests/" + first).has("/state", "'closed'");
        assertThat(admin.get("change-requests/" + second + "/diff").each("field"))
                .containsExactly("unit");

        change(
                admin.get("change-requests/" + second).number("/draftBusId"),
                "signals",
                "EngineSpeed",
                "{'unit': 'Hz'}");
        long third = requestAfter("{'factor': '0.5'}");
        admin.get("change-requests/" + second).has("/state", "'draft'");
        assertThat(admin.get("change-requests/" + third + "/diff").each("field"))
                .containsExactlyInAnyOrder("factor", "unit");
    }

    @Test
    void aPreviewOfARequestIsNoneOfADirectChange() {
        admin.patch("buses/" + pump, "{'reviewRequired': true}").expect(200);
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");
        String plan = admin.post(vehicle + "/align?dryRun=true", "").text("/plan");
        admin.patch("buses/" + pump, "{'reviewRequired': false}").expect(200);

        admin.post(vehicle + "/align?plan=" + plan, "").expect(412);
        admin.patch("buses/" + pump, "{'reviewRequired': true}").expect(200);
        admin.post(
                        vehicle + "/align?plan="
                                + admin.post(vehicle + "/align?dryRun=true", "").text("/plan"),
                        "")
                .expect(200);
    }

    @Test
    void theStartValueGoesWithTheScaling() {
        change(cab, "signals", "EngineSpeed", "{'startValue': '800'}");
        change(chassis, "signals", "EngineSpeed", "{'factor': '32', 'length': 8, 'startValue': '800'}");

        admin.post(vehicle + "/align", "").expect(200);
        admin.get("signals/" + speedOn(cab)).has("/startValue", "'800'");
        admin.get("signals/" + speedOn(pump)).has("/startValue", "'800'");
    }

    @Test
    void aTargetKeepsItsStartValueUnlessTheSourceOrItsBusHasOne() {
        change(cab, "signals", "EngineSpeed", "{'startValue': '40'}");
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");
        admin.post(vehicle + "/align", "").expect(200);
        admin.get("signals/" + speedOn(cab)).has("/startValue", "'40'");

        importInto(
                chassis,
                Truck.CHASSIS.replace(
                        "BA_ \"Baudrate",
                        "BA_DEF_ SG_ \"GenSigStartValue\" INT 0 8;\nBA_DEF_DEF_ \"GenSigStartValue\" 8;\nBA_ \"Baudrate"));
        admin.post(vehicle + "/align", "").expect(200);
        admin.get("signals/" + speedOn(cab)).has("/startValue", "'1'");
    }

    @Test
    void theRequestsForTwoSignalsOfOneNameBothStayOpen() {
        admin.patch("buses/" + pump, "{'reviewRequired': true}").expect(200);
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");
        admin.post(vehicle + "/align?signalId=" + speedOn(chassis), "").expect(200);
        change(cab, "signals", "EngineSpeed", "{'unit': 'Hz'}");
        admin.post(vehicle + "/align?signalId=" + speedOn(cab), "").expect(200);

        assertThat(admin.get("change-requests?busId=" + pump).each("state")).containsExactly("draft", "draft");
    }

    @Test
    void theSignalsOfAWholeMessageStayPairedThroughRenamesAndGrowth() {
        importInto(chassis, Truck.CHASSIS.replace("Parked :", "Parked M :").replace("Wear :", "Wear m1 :"));
        admin.post(
                        vehicle + "/forward",
                        "{'sourceMessageId': ?, 'senderId': ?, 'receiverIds': [?]}",
                        on(chassis, "messages", "Brakes"),
                        on(cab, "nodes", "Gateway"),
                        on(cab, "nodes", "Display"))
                .expect(201);
        long copy = on(cab, "signals", "Wear");
        change(cab, "signals", "Parked", "{'name': 'Page'}");
        change(cab, "signals", "Wear", "{'name': 'Lining'}");
        assertThat(findings().total()).isZero();

        change(chassis, "messages", "Brakes", "{'fd': true, 'length': 16}");
        change(chassis, "signals", "Wear", "{'length': 12}");
        admin.post(vehicle + "/align", "").expect(200);
        admin.get("signals/" + copy).has("/length", "12").has("/receiverIds", "[?]", on(cab, "nodes", "Display"));
        admin.get("messages/" + on(cab, "messages", "Brakes"))
                .has("/fd", "true")
                .has("/length", "16");
    }

    @Test
    void anAcceptedMismatchExcusesNoOtherValue() {
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");
        admin.create(
                "accepted-findings",
                "{'busId': ?, 'rule': 'route-mismatch', 'place': '?', 'reason': 'For now'}",
                cab,
                findings().text("/items/0/place"));
        findings().has("/items/0/accepted", "true");

        change(chassis, "signals", "EngineSpeed", "{'factor': '0.5'}");
        findings().has("/items/0/accepted", "false");
    }

    @Test
    void aPreviewInADraftNamesTheReceiversToo() {
        long draft = engineer.api()
                .post("change-requests", "{'busId': ?, 'title': 'Coarser'}", chassis)
                .number("/draftBusId");

        engineer.api()
                .patch("signals/" + speedOn(draft) + "?dryRun=true", "{'factor': '0.25'}")
                .has("/items/0/downstream", BEHIND_THE_CHASSIS);
    }

    @Test
    void aRequestHasOnlyTheFindingsThatApplyingItWouldBring() {
        Answer started = admin.post("change-requests", "{'busId': ?, 'title': 'Tidy up'}", cab);
        String impact = "change-requests/" + started.number("/id") + "/impact";
        change(started.number("/draftBusId"), "nodes", "Gateway", "{'name': 'Bridge'}");
        admin.get(impact).has("/newFindings", "[]");

        importInto(
                started.number("/draftBusId"),
                Truck.BODY
                        .replace("Gateway", "Bridge")
                        .replace(" 300 ", " 305 ")
                        .replace("0.125", "0.25"));
        assertThat(admin.get(impact).json().get("newFindings").findValuesAsText("rule"))
                .containsExactly("route-mismatch", "route-mismatch");
    }

    private long requestAfter(String change) {
        change(chassis, "signals", "EngineSpeed", change);
        return engineer.api().post(vehicle + "/align", "").expect(200).number("/buses/1/requestId");
    }
}
