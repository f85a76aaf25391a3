package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.Sheets;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Truck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Options on nodes and messages, and a vehicle in one variant. */
class VariantsIT extends InTruck {
    private long plain;
    private long aerial;

    @BeforeEach
    void addVariants() {
        change(cab, "nodes", "Ladder", "{'options': ['ladder']}");
        change(cab, "messages", "LadderState", "{'options': ['ladder', 'crane']}");
        plain = admin.create("variants", "{'vehicleId': ?, 'name': 'Plain', 'options': ['crane_']}", vehicleId);
        aerial = admin.create(
                "variants", "{'vehicleId': ?, 'name': 'Aerial', 'options': ['ladder', 'crane']}", vehicleId);
    }

    @Test
    void listsLoadAndExportsCanBeOfOneVariant() {
        String of = "busId=" + cab + "&variantId=";
        assertThat(admin.get("nodes?" + of + plain).each("name")).containsExactly("Gateway", "PumpUnit", "Display");
        assertThat(admin.get("signals?" + of + plain).each("name")).containsExactly("EngineSpeed", "Gear");
        assertThat(admin.get("messages?" + of + aerial).total()).isEqualTo(2);
        assertThat(admin.get("messages?busId=" + cab + "&options=crane").each("name"))
                .containsExactly("LadderState");
        assertThat(admin.get("messages?busId=" + cab + "&options=").each("name"))
                .containsExactly("Drive");
        assertThat(admin.get(vehicle + "/ecus?variantId=" + plain).each("name"))
                .contains("Display")
                .doesNotContain("Ladder");
        assertThat(admin.get("buses/" + cab + "/timing?variantId=" + plain)
                        .json()
                        .get("load")
                        .asDouble())
                .isCloseTo(135 * 0.004 / 20, within(1e-9));
        for (String export : List.of(
                "buses/" + cab + "/export?format=dbc&",
                "buses/" + cab + "/export?format=csv&",
                "buses/" + cab + "/export?format=html&",
                "messages/export?")) {
            assertThat(admin.get(export + "variantId=" + plain).expect(200).body())
                    .as(export)
                    .contains("Drive")
                    .doesNotContain("Ladder");
            assertThat(admin.get(export + "variantId=" + aerial).expect(200).body())
                    .as(export)
                    .contains("LadderState");
        }
        admin.get(bus + "/export?variantId=" + plain).expect(422, "variantId");
    }

    @Test
    void aVariantHasOnlyTheModulesOnItsNodes() {
        long hardware = admin.create("hardware-modules", "{'busId': ?, 'partNumber': 'H1'}", cab);
        for (String node : List.of("Ladder", "Display")) {
            long module = admin.create(
                    "software-modules",
                    "{'busId': ?, 'partNumber': '?', 'hardwareModuleId': ?, 'nodeId': ?}",
                    cab,
                    node,
                    hardware,
                    on(cab, "nodes", node));
            admin.create("error-codes", "{'softwareModuleId': ?, 'number': 1}", module);
        }
        String settings = "buses/" + cab + "/settings?variantId=";

        assertThat(VehicleReleasesIT.filesOf(admin.get(settings + plain))).containsOnlyKeys("Display.csv");
        assertThat(VehicleReleasesIT.filesOf(admin.get(settings + aerial)))
                .containsOnlyKeys("Display.csv", "Ladder.csv");
        assertThat(admin.get("software-modules?variantId=" + plain).each("partNumber"))
                .containsExactly("Display");
        assertThat(admin.get("error-codes?variantId=" + plain).total()).isOne();
        String workbook = "workbook/export?busId=" + cab + "&variantId=";
        assertThat(cellsOf(admin.get(workbook + plain))).contains("Drive").doesNotContain("Ladder");
        assertThat(cellsOf(admin.get(workbook + aerial))).contains("LadderState");
    }

    @Test
    void aReceiverWithoutItsSenderIsAFindingOfThatVariant() {
        assertThat(findings().each("message"))
                .containsExactly(
                        "Nobody sends LadderState on Cab in the variant Plain, where it is received by Display.");
        assertThat(admin.get(vehicle + "/findings?variantId=" + aerial).total()).isZero();

        change(cab, "messages", "LadderState", "{'options': []}");
        assertThat(findings().each("rule")).containsExactly("sender-missing-in-variant");
        assertThat(admin.get("buses/" + cab + "/findings?variantId=" + plain).each("rule"))
                .contains("no-sender", "sender-missing-in-variant");

        change(cab, "nodes", "Display", "{'options': ['Ladder']}");
        assertThat(findings().each("rule")).containsExactly("option-in-no-variant");
    }

    @Test
    void twoSourcesThatNoVariantHasTogetherAreAlternatives() {
        addRoute(on(chassis, "signals", "Wear"), speedOn(pump));
        addRoute(on(cab, "signals", "Angle"), speedOn(pump));
        assertThat(findings().each("rule")).contains("route-two-sources");

        change(chassis, "messages", "Brakes", "{'options': ['crane_']}");

        assertThat(findings().each("rule")).doesNotContain("route-two-sources");
    }

    @Test
    void optionsAreInHistoryReleasesComparisonsCopiesAndSheets() {
        long release = admin.create("releases", "{'busId': ?, 'name': '1'}", cab);
        String node = "nodes/" + on(cab, "nodes", "Ladder");
        importInto(cab, Truck.BODY).has("/updated", "0");
        admin.upload("nodes/import?busId=" + cab, "Name;Options\nLadder;\" crane,foam system ,\"\n")
                .expect(200);

        admin.get(node + "/history")
                .has(
                        "/items/0/changes/0",
                        "{'field': 'options', 'before': ['ladder'], 'after': ['crane', 'foam system']}");
        admin.get("buses/" + cab + "/diff?fromReleaseId=" + release)
                .has("/total", "1")
                .has("/items/0/after", "'crane, foam system'");
        assertThat(admin.get("nodes/export?busId=" + cab)
                        .body()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith("Options");
        assertThat(admin.get("buses/" + cab + "/export?releaseId=" + release + "&variantId=" + plain)
                        .body())
                .doesNotContain("Ladder");
        admin.post("buses/" + cab + "/copy", "{'targetBusId': ?}", busId).expect(200);
        list("messages", "name=LadderState").has("/items/0/options", "['ladder', 'crane']");

        admin.post("buses/" + cab + "/restore", "{'releaseId': ?}", release).expect(200);
        admin.get(node).has("/options", "['ladder']");
    }

    @Test
    void anOptionIsAShortWordThatASpreadsheetGivesBack() {
        for (String options : List.of("''", "'a,b'", "' a'", "'a', 'a'", "'" + "x".repeat(65) + "'")) {
            admin.patch("variants/" + plain, "{'options': [" + options + "]}").expect(422, "options");
        }
    }

    private static String cellsOf(Answer workbook) {
        return Sheets.read(workbook.expect(200).bytes(), null, headings -> headings.size(), new Warnings()).stream()
                .flatMap(Sheet::rows)
                .toList()
                .toString();
    }
}
