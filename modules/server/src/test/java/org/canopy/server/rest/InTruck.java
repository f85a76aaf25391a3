package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import org.canopy.server.support.Answer;
import org.canopy.server.support.Truck;
import org.junit.jupiter.api.BeforeEach;

/** A vehicle of three buses, with no routes yet. The test's own bus is not in it. */
abstract class InTruck extends WithRequests {
    static final String BEHIND_THE_CHASSIS =
            "[{'bus': 'Cab', 'node': 'PumpUnit'}, {'bus': 'Cab', 'node': 'Display'}, {'bus': 'Pump', 'node': 'Governor'}]";

    long chassis;
    long cab;
    long pump;
    long vehicleId;
    String vehicle;

    @BeforeEach
    void buildTruck() {
        chassis = addBus("Chassis", Truck.CHASSIS);
        cab = addBus("Cab", Truck.BODY);
        pump = addBus("Pump", Truck.PUMP);
        vehicleId = admin.create(
                "vehicles", "{'siteId': ?, 'name': 'Truck', 'busIds': [?, ?, ?]}", siteId, chassis, cab, pump);
        vehicle = "vehicles/" + vehicleId;
    }

    long addBus(String name, String file) {
        long id = admin.create("buses", "{'siteId': ?, 'name': '?'}", siteId, name);
        importInto(id, file);
        return id;
    }

    Answer importInto(long id, String file) {
        return admin.upload("buses/" + id + "/import?format=dbc", file).expect(200);
    }

    void acceptAll() {
        admin.post(vehicle + "/route-suggestions", "{'all': true}").expect(201);
    }

    long on(long id, String table, String name) {
        return admin.get(table + "?busId=" + id + "&name=" + name).number("/items/0/id");
    }

    long speedOn(long id) {
        return on(id, "signals", "EngineSpeed");
    }

    void change(long id, String table, String name, String json, Object... arguments) {
        admin.patch(table + "/" + on(id, table, name), json, arguments).expect(200);
    }

    long addRoute(long source, long target) {
        return admin.create(
                "routes", "{'vehicleId': ?, 'sourceSignalId': ?, 'targetSignalId': ?}", vehicleId, source, target);
    }

    Answer routes() {
        return admin.get("routes?vehicleId=" + vehicleId);
    }

    Answer findings() {
        return admin.get(vehicle + "/findings");
    }

    long lastRevision() {
        return admin.get("revisions?siteId=" + siteId).number("/items/0/id");
    }

    /** All three routes are there and sound, and carry the chassis's speed to the pump. */
    void assertRoutesAreWhole() {
        assertThat(routes().total()).isEqualTo(3);
        assertThat(findings().each("rule")).isEmpty();
        long source = admin.get("signals?busId=" + chassis + "&length=16").number("/items/0/id");
        admin.get("signals/" + source + "/trace").has("/items/0/ways/2/receivers/0/name", "'Governor'");
    }
}
