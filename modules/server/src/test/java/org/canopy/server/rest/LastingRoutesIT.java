package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Truck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Routes and ECUs outlast what happens on their buses. */
class LastingRoutesIT extends InTruck {
    private static final String SPEED = " SG_ EngineSpeed : 0|16@1+ (0.125,0) [0|8000] \"rpm\" Gateway,Cluster\n";

    @BeforeEach
    void route() {
        acceptAll();
    }

    @Test
    void renames() {
        change(chassis, "signals", "EngineSpeed", "{'name': 'Revolutions'}");
        change(cab, "messages", "Drive", "{'name': 'FromChassis', 'canId': 301}");
        change(chassis, "nodes", "Gateway", "{'name': 'Bridge'}");
        admin.patch("buses/" + pump, "{'name': 'Water'}").expect(200);

        assertRoutesAreWhole();
        admin.get(vehicle + "/ecus?name=Gateway").has("/items/0/busIds", "[?, ?]", chassis, cab);
    }

    @Test
    void anEcuTakesTheNewNameOnceAllItsNodesHaveIt() {
        change(chassis, "nodes", "Gateway", "{'name': 'Bridge'}");
        change(cab, "nodes", "Gateway", "{'name': 'Bridge'}");
        admin.get(vehicle + "/ecus?name=Bridge").has("/items/0/busIds", "[?, ?]", chassis, cab);
        assertThat(admin.get("ecu-assignments?vehicleId=" + vehicleId).total()).isZero();

        admin.post("revisions/" + lastRevision() + "/revert", "{}").expect(200);

        admin.get(vehicle + "/ecus?name=Gateway").has("/items/0/busIds", "[?, ?]", chassis, cab);
        assertRoutesAreWhole();
    }

    @Test
    void theUserJoinsAndSeparatesNodes() {
        String assignment = "{'vehicleId': ?, 'nodeId': ?, 'ecu': '?'}";
        admin.create("ecu-assignments", assignment, vehicleId, on(chassis, "nodes", "Cluster"), "Display");
        admin.create("ecu-assignments", assignment, vehicleId, on(cab, "nodes", "Gateway"), "Second gateway");

        admin.get(vehicle + "/ecus?name=Display").has("/items/0/busIds", "[?, ?]", chassis, cab);
        admin.get(vehicle + "/ecus?name=Gateway").has("/items/0/busIds", "[?]", chassis);
        assertThat(findings().each("rule")).containsOnly("route-not-sent");
    }

    @Test
    void anImportOfTheSameFileOrOneThatMovesTheSignal() {
        importInto(chassis, Truck.CHASSIS);
        importInto(cab, Truck.BODY.replace("BO_ 300", "BO_ 305").replace("VAL_ 300", "VAL_ 305"));
        assertRoutesAreWhole();

        importInto(
                chassis,
                Truck.CHASSIS
                        .replace(SPEED, "")
                        .replace("BA_DEF_ \"Baud", "BO_ 258 Fast: 2 Engine\n" + SPEED + "BA_DEF_ \"Baud"));

        assertRoutesAreWhole();
    }

    @Test
    void anImportThatRenamesAndRenumbersAndItsUndo() {
        change(cab, "nodes", "Gateway", "{'options': ['body']}");
        change(cab, "messages", "Drive", "{'options': ['body']}");

        importInto(
                cab,
                Truck.BODY
                        .replace("Gateway", "Bridge")
                        .replace("EngineSpeed", "Rpm")
                        .replace(" 300 ", " 305 "));
        assertRoutesAreWhole();
        admin.get(vehicle + "/ecus?name=Gateway").has("/items/0/busIds", "[?, ?]", chassis, cab);
        admin.get("nodes/" + on(cab, "nodes", "Bridge")).has("/options", "['body']");
        admin.get("messages/" + on(cab, "messages", "Drive")).has("/options", "['body']");

        admin.post("revisions/" + lastRevision() + "/revert", "{}").expect(200);
        assertRoutesAreWhole();
        assertThat(admin.get("ecu-assignments?vehicleId=" + vehicleId).total()).isZero();
    }

    @Test
    void aStrangerOnTheSameBitsIsNoSuccessor() {
        importInto(
                chassis,
                Truck.CHASSIS.replace(
                        SPEED, SPEED.replace("EngineSpeed", "Door").replace("rpm", "deg")));

        assertThat(findings().each("rule")).containsExactly("route-end-gone");
    }

    @Test
    void aRenamedGatewayStaysOnItsRoutesAndLeavesNoAssignmentBehind() {
        long release = admin.create("releases", "{'busId': ?, 'name': '1'}", chassis);
        importInto(chassis, Truck.CHASSIS.replace("Gateway", "Bridge"));
        assertThat(admin.get("routes?gatewayId=" + on(chassis, "nodes", "Bridge"))
                        .total())
                .isEqualTo(2);

        admin.post("buses/" + chassis + "/restore", "{'releaseId': ?}", release).expect(200);
        assertRoutesAreWhole();
        assertThat(admin.get("ecu-assignments?vehicleId=" + vehicleId).total()).isZero();
    }

    @Test
    void laterWorkOnTheVehicleDoesNotObstructAnUndoOnABus() {
        for (Runnable work : List.<Runnable>of(
                () -> admin.delete("routes/"
                                + admin.get("routes?sourceSignalId=" + on(chassis, "signals", "Gear"))
                                        .number("/items/0/id"))
                        .expect(204),
                () -> admin.patch(vehicle, "{'busIds': [?, ?]}", cab, pump).expect(200),
                () -> admin.delete(vehicle).expect(204))) {
            admin.patch(vehicle, "{'busIds': [?, ?, ?]}", chassis, cab, pump).expect(200);
            importInto(chassis, Truck.CHASSIS.replace("Gateway", "Bridge").replace(" 256 ", " 260 "));
            long imported = lastRevision();
            work.run();

            admin.post("revisions/" + imported + "/revert", "{}").expect(200);
            admin.get("messages/" + on(chassis, "messages", "EngineData")).has("/canId", "256");
        }
    }

    @Test
    void anImportThatTakesAnEndAwayAndOneThatBringsItBack() {
        importInto(chassis, Truck.CHASSIS.replace(SPEED, ""));
        findings().has("/total", "1").has("/items/0/message", "'The route EngineSpeed has lost its source.'");
        long stranger = admin.create(
                "signals",
                "{'messageId': ?, 'name': 'EngineSpeed', 'startBit': 2, 'length': 2}",
                on(chassis, "messages", "Brakes"));
        assertThat(findings().each("rule")).as("a namesake in another message").containsExactly("route-end-gone");
        admin.delete("signals/" + stranger).expect(204);

        importInto(chassis, Truck.CHASSIS);
        assertRoutesAreWhole();

        admin.post("revisions/" + lastRevision() + "/revert", "{}").expect(200);
        assertThat(findings().each("rule")).containsExactly("route-end-gone");
    }

    @Test
    void aDeletionAndItsUndo() {
        for (String record :
                List.of("signals/" + speedOn(cab), "messages/" + on(pump, "messages", "PumpDrive"), "buses/" + cab)) {
            admin.delete(record).expect(204);
            assertThat(findings().each("rule")).as(record).containsOnly("route-end-gone");
            admin.post("revisions/" + lastRevision() + "/revert", "{}").expect(200);
            assertRoutesAreWhole();

            admin.delete(record).expect(204);
            admin.post(record + "/restore", "{}").expect(200);
            assertRoutesAreWhole();
        }
        admin.get(vehicle).has("/busIds", "[?, ?, ?]", chassis, cab, pump);
    }

    @Test
    void aReturnToAReleaseAfterTheEndWasMadeAnew() {
        long release = admin.create("releases", "{'busId': ?, 'name': '1'}", chassis);
        long original = speedOn(chassis);
        importInto(chassis, Truck.CHASSIS.replace(SPEED, ""));
        importInto(chassis, Truck.CHASSIS);

        admin.post("buses/" + chassis + "/restore", "{'releaseId': ?}", release).expect(200);

        assertThat(speedOn(chassis)).isEqualTo(original);
        assertRoutesAreWhole();
    }

    @Test
    void theDeletionOfTheVehicleAndItsUndoWithABrokenRoute() {
        long speed = speedOn(pump);
        admin.create("vehicle-releases", "{'vehicleId': ?, 'name': '1'}", vehicleId);
        admin.delete("signals/" + speed).expect(204);
        admin.delete(vehicle).expect(204);

        admin.post(vehicle + "/restore", "{}").expect(200);
        admin.post("signals/" + speed + "/restore", "{}").expect(200);

        assertRoutesAreWhole();
        assertThat(admin.get("vehicle-releases?vehicleId=" + vehicleId).total()).isOne();
    }

    @Test
    void anAppliedRequest() {
        Answer started = chief.api()
                .post("change-requests", "{'busId': ?, 'title': 'Tidy up'}", cab)
                .expect(201);
        Request request = new Request(started.number("/id"), started.number("/draftBusId"));
        change(request.draftId(), "signals", "EngineSpeed", "{'name': 'Rpm', 'startBit': 32}");
        change(request.draftId(), "nodes", "Gateway", "{'name': 'Bridge'}");
        admin.delete(in(request, "signals", "Gear")).expect(204);
        admin.upload(
                        request.draft("/import?format=dbc"),
                        Truck.BODY.replace("Gateway", "Bridge").replace("EngineSpeed : 0", "Rpm : 32"))
                .expect(200);
        step(chief, request, "submit").expect(200);
        step(person("deputy", "site-admin"), request, "approve").expect(200);

        step(chief, request, "apply").expect(200);

        assertRoutesAreWhole();
        routes().has("/items/0/targetSignalId", "?", on(cab, "signals", "Rpm"));
    }
}
