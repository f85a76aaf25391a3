package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProtectedBusIT extends WithRequests {

    @Test
    void everyDirectWriteToItsContentIsRefused() {
        long release = admin.create("releases", "{'busId': ?, 'name': '1.0'}", busId);
        long other = admin.post(bus + "/duplicate", "{'name': 'Other'}").number("/id");
        long parameter = admin.create("parameters", "{'busId': ?, 'number': 1}", other);
        long hardware = admin.create("hardware-modules", "{'busId': ?, 'partNumber': 'H'}", other);
        admin.create("software-modules", "{'busId': ?, 'partNumber': 'S', 'hardwareModuleId': ?}", other, hardware);
        String signal = routeOf("signals", "Speed");
        admin.patch(signal, "{'unit': '1/min'}").expect(200);
        long edit = admin.get(signal + "/history").number("/items/0/revision");
        admin.patch(bus, "{'reviewRequired': true}").expect(200);

        assertThat(revisionsWrittenBy(() -> Stream.of(
                                admin.patch(signal, "{'unit': 'rpm'}"),
                                admin.delete(signal),
                                admin.post("nodes", "{'busId': ?, 'name': 'Cab'}", busId),
                                admin.patch(bus, "{'description': {'en': 'New'}}"),
                                admin.patch(bus, "{'reviewRequired': false, 'description': {'en': 'New'}}"),
                                admin.upload(bus + "/import", PUMP),
                                admin.upload(bus + "/import", export()),
                                admin.upload("sites/" + siteId + "/import?mode=update&fileName=Body.dbc", PUMP),
                                admin.upload("nodes/import?busId=" + busId, "Name\nCab\n"),
                                admin.upload(
                                        bus + "/settings",
                                        admin.get("buses/" + other + "/settings")
                                                .expect(200)
                                                .bytes()),
                                admin.post(
                                        "buses/" + other + "/copy",
                                        "{'targetBusId': ?, 'table': 'parameters', 'ids': [?]}",
                                        busId,
                                        parameter),
                                admin.post("revisions/" + edit + "/revert", "{}"),
                                admin.post(bus + "/restore", "{'releaseId': ?}", release),
                                admin.post("function-codes/reserve", "{'busId': ?}", busId),
                                admin.post(
                                        "accepted-findings",
                                        "{'busId': ?, 'rule': 'no-receiver', 'place': 'x', 'reason': 'y'}",
                                        busId),
                                admin.delete(bus),
                                admin.delete("sites/" + siteId))
                        .forEach(answer ->
                                assertThat(answer.expect(409).text("/detail")).contains("Body is protected"))))
                .isZero();
    }

    @Test
    void releasesSettingsPreviewsAndRequestsStillWork() {
        admin.patch(bus, "{'reviewRequired': true}").expect(200);

        admin.create("releases", "{'busId': ?, 'name': '1.0'}", busId);
        admin.patch(bus, "{'name': 'Chassis', 'reasonRequired': true}").expect(200);
        admin.upload(bus + "/import?dryRun=true", PUMP.replace("rpm", "Hz")).has("/updated", "1");
        Request request = start(engineer);
        engineer.api().patch(in(request, "signals", "Speed"), "{'unit': 'Hz'}").expect(200);
        step(engineer, approved(request), "apply").expect(200);

        assertThat(export()).contains("Hz");
        admin.get(bus).has("/name", "'Chassis'").has("/reviewRequired", "true").has("/reasonRequired", "true");
    }

    @Test
    void onlyAnAdministratorLiftsItAndTheSecurityLogSaysSo() {
        admin.patch(bus, "{'reviewRequired': true}").expect(200);
        long protecting = admin.get(bus + "/history").number("/items/0/revision");

        engineer.api().patch(bus, "{'reviewRequired': false}").expect(403);
        engineer.api().post("revisions/" + protecting + "/revert", "{}").expect(403);
        chief.api().post("revisions/" + protecting + "/revert", "{}").expect(200);

        assertThat(admin.get("security-events?event=protection-changed&login=" + chief.login() + "&sort=-id")
                        .text("/items/0/detail"))
                .contains("(buses/" + busId + ")", "→ no review required");
    }
}
