package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;

/** Making routes, and what is found wrong with them. */
class RoutesIT extends InTruck {

    @Test
    void aNameThatAnEcuReceivesAndSendsIsSuggestedUntilItIsAccepted() {
        Answer suggested = admin.get(vehicle + "/route-suggestions");
        assertThat(suggested.each("source"))
                .containsExactly("EngineData.EngineSpeed", "EngineData.Gear", "Drive.EngineSpeed");
        assertThat(suggested.each("gateway")).containsExactly("Gateway", "Gateway", "PumpUnit");
        String one = "{'routes': [{'sourceSignalId': ?, 'targetSignalId': ?}]}";

        admin.post(vehicle + "/route-suggestions", one, speedOn(chassis), speedOn(cab))
                .expect(201)
                .has("/items/0/name", "'EngineSpeed'")
                .has("/items/0/gatewayId", "?", on(chassis, "nodes", "Gateway"));

        admin.post(vehicle + "/route-suggestions", one, speedOn(chassis), speedOn(cab))
                .expect(412);
        assertThat(revisionsWrittenBy(this::acceptAll)).isOne();
        assertThat(admin.get(vehicle + "/route-suggestions").total()).isZero();
        assertRoutesAreWhole();
    }

    @Test
    void aTargetWithTwoPossibleSourcesIsLeftToTheUser() {
        admin.create(
                "signals",
                "{'messageId': ?, 'name': 'Gear', 'startBit': 2, 'length': 4, 'receiverIds': [?]}",
                on(chassis, "messages", "Brakes"),
                on(chassis, "nodes", "Gateway"));

        acceptAll();

        assertThat(routes().each("name")).containsOnly("EngineSpeed");
        assertThat(admin.get(vehicle + "/route-suggestions").each("ambiguous")).containsExactly("true", "true");
    }

    @Test
    void aRouteJoinsTwoBusesOfItsVehicle() {
        String route = "{'vehicleId': ?, 'sourceSignalId': ?, 'targetSignalId': ?}";
        admin.post("routes", route, vehicleId, speedOn(chassis), idOf("signals", "Pressure"))
                .expect(422, "targetSignalId");
        admin.post("routes", route, vehicleId, speedOn(chassis), on(chassis, "signals", "Gear"))
                .expect(422, "targetSignalId");
        admin.post("routes", "{'vehicleId': ?, 'sourceSignalId': ?}", vehicleId, speedOn(chassis))
                .expect(422, "targetSignalId");
        admin.post(
                        "routes",
                        "{'vehicleId': ?, 'sourceSignalId': ?, 'targetMessageId': ?}",
                        vehicleId,
                        speedOn(chassis),
                        on(cab, "messages", "Drive"))
                .expect(422, "targetMessageId");
        admin.patch(vehicle, "{'busIds': [?]}", start(engineer).draftId()).expect(422, "busIds");

        long id = addRoute(speedOn(chassis), speedOn(cab));

        admin.patch("routes/" + id, "{'targetBusId': ?}", pump).expect(422, "targetSignalId");
        admin.patch("routes/" + id, "{'sourceSignalId': ?, 'targetSignalId': ?}", speedOn(cab), speedOn(pump))
                .expect(200)
                .has("/sourceBusId", "?", cab)
                .has("/targetBusId", "?", pump)
                .has("/gatewayId", "?", on(cab, "nodes", "PumpUnit"));
    }

    @Test
    void eachDifferenceInMeaningIsAFindingUnlessTheRouteConverts() {
        long route = addRoute(speedOn(cab), speedOn(pump));
        for (String change : List.of(
                "'length': 12",
                "'signed': true",
                "'factor': '0.25'",
                "'offset': '1'",
                "'unit': '1/min'",
                "'valueLabels': [{'value': '0', 'label': 'Off'}]")) {
            change(pump, "signals", "EngineSpeed", "{" + change + "}");
            assertThat(findings().each("rule")).as(change).containsExactly("route-mismatch");
            admin.post("revisions/" + lastRevision() + "/revert", "{}").expect(200);
            assertThat(findings().total()).as(change).isZero();
        }
        change(pump, "signals", "EngineSpeed", "{'factor': '0.25'}");
        findings()
                .has(
                        "/items/0/message",
                        "'PumpDrive.EngineSpeed on Pump differs from its source Drive.EngineSpeed on Cab: Factor 0.25 instead of 0.125.'")
                .has("/items/0/severity", "'warning'");

        admin.patch("routes/" + route, "{'converting': true}").expect(200);

        assertThat(findings().total()).isZero();
    }

    @Test
    void aMismatchShowsOnEveryBusThatItReachesAndIsAcceptedOnAny() {
        acceptAll();
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");

        for (long id : List.of(chassis, cab, pump)) {
            admin.get("buses/" + id + "/findings?rule=route-mismatch")
                    .has("/total", "1")
                    .has("/items/0/signalIds", "[?]", speedOn(id));
        }
        admin.create(
                "accepted-findings",
                "{'busId': ?, 'rule': 'route-mismatch', 'place': '?', 'reason': 'Until Monday'}",
                pump,
                findings().text("/items/0/place"));
        findings().has("/items/0/accepted", "true");

        change(chassis, "signals", "EngineSpeed", "{'unit': 'Hz'}");
        findings().has("/items/0/accepted", "false");
    }

    @Test
    void theGatewayHasToReceiveTheSourceAndSendTheTargetOftenEnough() {
        addRoute(speedOn(chassis), speedOn(cab));

        change(chassis, "signals", "EngineSpeed", "{'receiverIds': []}");
        change(cab, "messages", "Drive", "{'senderIds': [?], 'cycleTimeMs': '50'}", on(cab, "nodes", "Ladder"));

        assertThat(findings().each("message"))
                .containsExactly(
                        "The gateway Gateway does not receive EngineData.EngineSpeed on Chassis.",
                        "The gateway Gateway does not send Drive.EngineSpeed on Cab.",
                        "Drive.EngineSpeed on Cab is sent every 50 ms, and its source EngineData.EngineSpeed on Chassis every 20 ms.");
    }

    @Test
    void twoSourcesAndALoopAreFoundAndLeftAlone() {
        acceptAll();
        long back = addRoute(speedOn(pump), speedOn(chassis));
        assertThat(findings().each("rule")).containsOnlyOnce("route-loop");
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");
        admin.get("signals/" + speedOn(cab) + "/trace").expect(200).has("/items/0/complete", "true");
        assertThat(admin.post(vehicle + "/align", "")
                        .expect(200)
                        .has("/buses", "[]")
                        .text("/skipped/0"))
                .contains("loop");

        admin.patch("routes/" + back, "{'sourceSignalId': ?, 'targetSignalId': ?}", speedOn(chassis), speedOn(pump))
                .expect(200);

        assertThat(findings().each("rule"))
                .containsOnlyOnce("route-two-sources")
                .doesNotContain("route-loop");
        assertThat(admin.post(vehicle + "/align?dryRun=true", "").text("/skipped/0"))
                .contains("several sources");
    }

    @Test
    void forwardingASignalMakesItsCopyAndItsRouteInOneRevision() {
        String wanted = "{'sourceSignalId': ?, 'senderId': ?, 'receiverIds': [?], 'targetMessageId': ?}";
        long wear = on(chassis, "signals", "Wear");
        admin.patch("signals/" + wear, "{'startValue': '50'}").expect(200);
        Object[] values = {wear, on(cab, "nodes", "Gateway"), on(cab, "nodes", "Display"), on(cab, "messages", "Drive")
        };

        assertThat(revisionsWrittenBy(() -> engineer.api()
                        .post(vehicle + "/forward", wanted, values)
                        .expect(201)))
                .isOne();

        admin.get("signals/" + on(cab, "signals", "Wear"))
                .has("/startBit", "20")
                .has("/factor", "'0.5'")
                .has("/startValue", "'50'")
                .has("/receiverIds", "[?]", values[2]);
        routes().has("/items/0/targetSignalId", "?", on(cab, "signals", "Wear"));
        assertThat(findings().total()).isZero();
        admin.post(vehicle + "/forward", wanted, values).expect(422, "targetMessageId");
        admin.post(vehicle + "/forward", "{'sourceSignalId': ?, 'senderId': ?}", wear, on(pump, "nodes", "PumpUnit"))
                .expect(422, "senderId");
        admin.post(vehicle + "/forward", "{'sourceSignalId': ?, 'senderId': ?, 'canId': 300}", wear, values[1])
                .expect(409, "canId");
    }

    @Test
    void aWholeMessageIsKeptEqualSignalBySignal() {
        long brakes = on(chassis, "messages", "Brakes");
        admin.post(vehicle + "/forward", "{'sourceMessageId': ?, 'senderId': ?}", brakes, on(cab, "nodes", "Gateway"))
                .expect(201);
        admin.post(
                        vehicle + "/forward",
                        "{'sourceMessageId': ?, 'senderId': ?, 'receiverIds': [?]}",
                        on(cab, "messages", "Brakes"),
                        on(pump, "nodes", "PumpUnit"),
                        on(pump, "nodes", "Governor"))
                .expect(201);
        assertThat(findings().total()).isZero();

        admin.patch("messages/" + brakes, "{'length': 4}").expect(200);
        change(chassis, "signals", "Wear", "{'startBit': 16}");
        admin.delete("signals/" + on(chassis, "signals", "Parked")).expect(204);
        admin.create("signals", "{'messageId': ?, 'name': 'Hot', 'startBit': 24, 'length': 2}", brakes);
        assertThat(findings().text("/items/0/message"))
                .contains(
                        "8 instead of 16 in Wear",
                        "Length (bytes) 2 instead of 4",
                        "Hot is missing",
                        "Parked has no source");

        admin.post(vehicle + "/align", "").expect(200);

        assertThat(findings().total()).isZero();
        assertThat(admin.get("signals?sort=startBit&messageId=" + on(pump, "messages", "Brakes"))
                        .each("name"))
                .containsExactly("Wear", "Hot");
    }

    @Test
    void theRoutingTableTravelsAsASpreadsheet() {
        String table = """
        Vehicle;Source bus;Source message;Source signal;Target bus;Target message;Target signal;Converting
        Truck;Chassis;EngineData;EngineSpeed;Cab;Drive;EngineSpeed;no
        Truck;chassis;;Gear;Cab;;Drive.Gear;
        Truck;Cab;;EngineSpeed;Pump;;EngineSpeed;no
        """;
        String route = "routes/import?siteId=" + siteId;
        admin.upload(route, table).expect(200).has("/created", "3");
        assertRoutesAreWhole();
        admin.upload(route, table.replace("EngineSpeed;no", "EngineSpeed;yes"))
                .expect(200)
                .has("/updated", "2")
                .has("/created", "0");

        assertThat(admin.upload(route, table.replace("Pump;;EngineSpeed", "Pump;;Torque"))
                        .expect(422)
                        .text("/errors/0/message"))
                .contains("Torque");
        assertThat(admin.upload(route, table.replace("chassis", "")).expect(422).text("/errors/0/message"))
                .contains("Source bus");

        admin.delete("signals/" + speedOn(pump)).expect(204);
        admin.upload(route, admin.get("routes/export?vehicleId=" + vehicleId).bytes())
                .expect(200)
                .has("/unchanged", "3");
    }

    @Test
    void aSuppliersTableNeedsNoVehicleUnlessSeveralHaveItsBuses() {
        String route = "routes/import?dryRun=true&siteId=" + siteId;
        String table =
                "Source bus,Source message,Source signal,Target bus,Target message,Target signal\nChassis,0x100,EngineSpeed,Cab,Drive,EngineSpeed\n";
        admin.upload(route, table).expect(200).has("/created", "1");

        admin.create("vehicles", "{'siteId': ?, 'name': 'Van', 'busIds': [?, ?]}", siteId, chassis, cab);
        assertThat(admin.upload(route, table).expect(422).text("/errors/0/message"))
                .startsWith("Vehicle (no such column)");
    }

    @Test
    void nothingIsForwardedToWhereItCameFromOrUnderANameThatIsTaken() {
        acceptAll();
        String forward = "{'sourceSignalId': ?, 'senderId': ?, 'name': '?', 'canId': 999}";

        admin.post(vehicle + "/forward", forward, speedOn(cab), on(chassis, "nodes", "Gateway"), "Back")
                .expect(422, "senderId");
        admin.post(vehicle + "/forward", forward, on(chassis, "signals", "Wear"), on(cab, "nodes", "Gateway"), "Drive")
                .expect(422, "name");
    }

    @Test
    void aFindingOfABusInTwoVehiclesSaysWhoseItIs() {
        long van = admin.create("vehicles", "{'siteId': ?, 'name': 'Van', 'busIds': [?, ?]}", siteId, chassis, cab);
        acceptAll();
        admin.post("vehicles/" + van + "/route-suggestions", "{'all': true}").expect(201);
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");

        assertThat(admin.get("buses/" + cab + "/findings?rule=route-mismatch").each("message"))
                .map(message -> message.split(":", 2)[0])
                .containsExactlyInAnyOrder("Truck", "Van");
    }

    @Test
    void aMessageBesideItsSignalOnlySaysWhereThatIs() {
        String route = "{'vehicleId': ?, 'sourceMessageId': ?, 'sourceSignalId': ?, 'targetSignalId': ?}";
        admin.post("routes", route, vehicleId, on(chassis, "messages", "Brakes"), speedOn(chassis), speedOn(cab))
                .expect(422, "sourceMessageId");
        admin.post("routes", route, vehicleId, on(chassis, "messages", "EngineData"), speedOn(chassis), speedOn(cab))
                .expect(201)
                .has("/sourceMessageId", "null");
    }
}
