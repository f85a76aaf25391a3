package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Truck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A vehicle frozen under a name, and the files that it gives. */
class VehicleReleasesIT extends InTruck {

    @BeforeEach
    void route() {
        acceptAll();
    }

    @Test
    void aReleaseGivesTheSameBytesWhateverHappensLater() {
        long variant = admin.create("variants", "{'vehicleId': ?, 'name': 'Plain'}", vehicleId);
        change(cab, "messages", "Drive", "{'options': ['drive']}");
        String export = vehicle + "/export?releaseId=" + release("1");
        Answer zip = admin.get(export);
        assertThat(filesOf(zip))
                .containsOnlyKeys("Chassis.dbc", "Cab.dbc", "Pump.dbc", "routes.csv")
                .containsEntry(
                        "Pump.dbc", admin.get("buses/" + pump + "/export").body());

        change(chassis, "signals", "EngineSpeed", "{'name': 'Rpm'}");
        admin.delete("buses/" + pump).expect(204);
        admin.delete("variants/" + variant).expect(204);
        admin.patch(vehicle, "{'name': 'Lorry', 'busIds': []}").expect(200);

        assertThat(reader.api().with("Accept-Language", "de").get(export).bytes())
                .isEqualTo(zip.bytes());
        assertThat(filesOf(admin.get(export + "&variantId=" + variant))
                        .get("routes.csv")
                        .lines())
                .hasSize(1);
    }

    @Test
    void itsRoutingTableIsFixedAndImportsAgain() {
        String table = filesOf(admin.get(vehicle + "/export")).get("routes.csv");

        assertThat(table.strip().lines().map(line -> line.replace("\uFEFF", "")))
                .containsExactly(
                        "Vehicle,Name,Source bus,Source message,Source signal,Gateway,Target bus,Target message,Target signal,Converting,Source id,Source bits,Source cycle (ms),Target id,Target bits,Target cycle (ms)",
                        "Truck,EngineSpeed,Cab,Drive,EngineSpeed,PumpUnit,Pump,PumpDrive,EngineSpeed,no,0x12C,0|16@1,20,0x190,0|16@1,10",
                        "Truck,EngineSpeed,Chassis,EngineData,EngineSpeed,Gateway,Cab,Drive,EngineSpeed,no,0x100,0|16@1,20,0x12C,0|16@1,20",
                        "Truck,Gear,Chassis,EngineData,Gear,Gateway,Cab,Drive,Gear,no,0x100,16|4@1,20,0x12C,16|4@1,20");
        admin.upload("routes/import?siteId=" + siteId, table).expect(200).has("/unchanged", "3");
    }

    @Test
    void aSupplierGetsOnlyWhatItsEcuHasToDoWith() {
        Map<String, String> files = filesOf(admin.get(vehicle + "/export?ecu=PumpUnit&releaseId=" + release("1")));

        assertThat(files).containsOnlyKeys("Cab PumpUnit.dbc", "Pump PumpUnit.dbc", "routes.csv");
        assertThat(files.get("Cab PumpUnit.dbc")).contains("Drive").doesNotContain("Ladder");
        assertThat(files.get("routes.csv")).contains("PumpDrive").doesNotContain("Chassis");
        assertThat(filesOf(admin.get(vehicle + "/export?ecu=Governor"))).containsOnlyKeys("Pump Governor.dbc");
        admin.get(vehicle + "/export?ecu=Nobody").expect(422, "ecu");
    }

    @Test
    void twoReleasesDifferInBusesRoutesAndVariants() {
        long first = release("1");
        change(chassis, "signals", "EngineSpeed", "{'factor': '0.25'}");
        admin.delete("routes/"
                        + admin.get("routes?name=Gear&vehicleId=" + vehicleId).number("/items/0/id"))
                .expect(204);
        admin.create("variants", "{'vehicleId': ?, 'name': 'Plain'}", vehicleId);
        admin.patch(vehicle, "{'busIds': [?, ?, ?, ?]}", chassis, cab, pump, busId)
                .expect(200);
        long second = release("2");

        Answer diff = admin.get(vehicle + "/diff?fromReleaseId=" + first + "&toReleaseId=" + second)
                .has("/items/3/bus", "'Chassis'")
                .has("/items/3/difference/downstream", BEHIND_THE_CHASSIS);

        assertThat(diff.json().findValuesAsText("name"))
                .containsExactly(
                        "Truck", "Gear (Chassis EngineData.Gear → Cab Drive.Gear)", "Plain", "EngineData.EngineSpeed");
        assertThat(admin.get(vehicle + "/diff?fromReleaseId=" + second).total()).isZero();
    }

    @Test
    void itTakesAnAdministratorOfEachBusAndNoOpenError() {
        Person keeper = stranger("keeper");
        long grant = admin.create(
                "grants",
                "{'userId': ?, 'siteId': ?, 'role': 'bus-admin', 'busIds': [?, ?]}",
                keeper.id(),
                siteId,
                chassis,
                cab);
        String wanted = "{'vehicleId': ?, 'name': '1', 'acceptFindings': ?}";
        keeper.api().post("vehicle-releases", wanted, vehicleId, true).expect(403);
        admin.patch("grants/" + grant, "{'busIds': [?, ?, ?]}", chassis, cab, pump)
                .expect(200);
        importInto(pump, Truck.PUMP.replace("PumpDrive: 2", "PumpDrive: 1"));

        assertThat(keeper.api()
                        .post("vehicle-releases", wanted, vehicleId, false)
                        .expect(422, "acceptFindings")
                        .text("/errors/0/message"))
                .contains("Pump: ");

        keeper.api()
                .post("vehicle-releases", wanted, vehicleId, true)
                .expect(201)
                .has("/errorFindings", "1");
    }

    static Map<String, String> filesOf(Answer zip) {
        return Zip.unpack(new NamedFile("all.zip", zip.expect(200).bytes())).stream()
                .collect(toMap(NamedFile::name, file -> new String(file.content(), UTF_8)));
    }

    private long release(String name) {
        return admin.create("vehicle-releases", "{'vehicleId': ?, 'name': '?'}", vehicleId, name);
    }
}
