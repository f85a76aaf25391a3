package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.server.support.Truck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A truck of three buses, from its first route to a supplier's package. */
class VehicleStoryIT extends OnOwnBus {
    private final Map<String, Long> buses = new LinkedHashMap<>();

    @BeforeEach
    void addBuses() throws Exception {
        siteId = api.createSite("T" + busId);
        for (List<String> bus :
                List.of(List.of("Chassis", Truck.CHASSIS), List.of("Cab", Truck.BODY), List.of("Pump", Truck.PUMP))) {
            buses.put(bus.get(0), api.createBus(siteId, bus.get(0)));
            api.importDbc(buses.get(bus.get(0)), bus.get(1).getBytes(UTF_8));
        }
        signInAsNew("site-admin");
    }

    @Test
    void aChangeOnTheChassisReachesThePump() throws Exception {
        screen.open("/vehicles?site=" + siteId).follow("Create vehicle").type("Name", "Truck <b>1</b>");
        buses.keySet().forEach(bus -> screen.choose("Buses", bus));
        screen.press("Save");
        assertThat(screen.page().locator(".topology th.rail")).hasText(new String[] {"Gateway", "PumpUnit"});
        assertThat(screen.page().locator(".topology .capacity").last()).containsText("250 kbit/s, load 3%");

        screen.follow("Suggest routes").press("Accept the ticked routes");
        assertThat(screen.rows("detail")).hasCount(3);

        screen.open("/signals/" + speedOn("Chassis") + "/edit")
                .type("Factor", "0.25")
                .press("Save");
        assertThat(screen.notes().last()).containsText("Pump: Governor");
        assertThat(screen.page().locator(".way").last())
                .containsText(Pattern.compile("Engine.*ends differ.*Governor.*51\\.6\\sms", Pattern.DOTALL));

        screen.follow("Bring the targets into line");
        assertThat(screen.rows("changes").first())
                .containsText(Pattern.compile("0\\.125.*0\\.25.*Pump: Governor", Pattern.DOTALL));
        screen.press("Bring into line");

        assertThat(screen.page().locator(".trace .differs")).hasCount(0);
        assertThat(api.get("signals/" + speedOn("Pump")).get("factor").asText()).isEqualTo("0.25");
    }

    @Test
    void aSignalIsForwardedAndTheVehicleReleased() throws Exception {
        long vehicle = addVehicle();
        screen.open("/signals/" + idOf("signals?name=Wear&busId=" + buses.get("Chassis")))
                .follow("Forward to…")
                .follow("Cab, through Gateway (Truck)")
                .choose("Receivers", "Display")
                .type("CAN id", "300")
                .press("Forward");
        assertThat(screen.errorOf("CAN id")).containsText("Drive");
        screen.type("CAN id", "0x140").press("Forward");
        assertThat(screen.page().locator(".way").last())
                .containsText(Pattern.compile("Gateway.*Cab › Brakes › Wear.*Display", Pattern.DOTALL));

        screen.follow("Truck").follow("New release").type("Name", "1.0").press("Save");
        api.patch("signals/" + idOf("signals?name=Wear&busId=" + buses.get("Chassis")), Map.of("factor", "1"));
        screen.follow("Compare with now");
        assertThat(screen.rows("list")).containsText(Pattern.compile("Wear.*Cab: Display", Pattern.DOTALL));

        screen.open("/vehicles/" + vehicle)
                .tab("ECUs")
                .click(screen.rows("detail").getByText("Gateway").first());
        assertThat(screen.page()
                        .waitForDownload(
                                () -> screen.named(AriaRole.BUTTON, "Download").click())
                        .suggestedFilename())
                .isEqualTo("Truck Gateway.zip");
    }

    @Test
    void aVariantStaysChosenFromPageToPage() throws Exception {
        long vehicle = addVehicle();
        api.create("variants", Map.of("vehicleId", vehicle, "name", "Plain"));
        screen.open("/nodes?bus=" + buses.get("Cab"))
                .edit("Ladder", true)
                .type("Options", "ladder, crane")
                .press("Save");

        screen.drop("All options").follow("Plain");
        assertThat(screen.names()).hasText(new String[] {"Display", "Gateway", "PumpUnit"});
        screen.follow("Findings");
        assertThat(screen.rows("list"))
                .containsText(new String[] {"LadderState has no sender", "Nobody sends LadderState"});
        assertThat(screen.follow("Export").download()).contains("Display").doesNotContain("Ladder ");

        api.delete("variants/" + idOf("variants?vehicleId=" + vehicle));
        screen.follow("Nodes");
        assertThat(screen.notes()).containsText("has been deleted");
        assertThat(screen.names()).hasCount(4);
    }

    @Test
    void aRouteIsMadeByHandAndSaysWhenItsEndIsGone() throws Exception {
        long vehicle = addVehicle();
        screen.open("/routes/new?site=" + siteId + "&vehicleId=" + vehicle)
                .choose("Source bus", "Chassis")
                .choose("Source signal", "EngineSp", "Chassis › EngineData › EngineSpeed");
        screen.choose("Target signal", "EngineSp", "Cab › Drive › EngineSpeed").press("Save");
        api.delete("signals/" + speedOn("Cab"));

        screen.open("/vehicles/" + vehicle);
        assertThat(screen.rows("detail"))
                .containsText(Pattern.compile("EngineData.*EngineSpeed \\(deleted\\)", Pattern.DOTALL));
        screen.click(screen.rows("detail").getByText("EngineSpeed").first());
        assertThat(screen.rows("detail")).containsText("has lost its target");

        screen.open("/vehicles/" + vehicle)
                .click(screen.page().locator(".details .more summary"))
                .press("Print");
        screen.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(screen.page().locator(".print table")).isVisible();
    }

    @Test
    void aDuplicateHasTheRoutesAndVariantsOfItsBuses() throws Exception {
        long vehicle = addVehicle();
        api.create("vehicles/" + vehicle + "/route-suggestions", Map.of("all", true));
        api.create("variants", Map.of("vehicleId", vehicle, "name", "Plain"));
        api.delete("signals/" + speedOn("Pump"));

        screen.open("/vehicles/" + vehicle)
                .follow("Duplicate")
                .type("Name", "Van")
                .press("Save");
        long copy = idOf("vehicles?name=Van&siteId=" + siteId);
        assertThat(api.total("routes?vehicleId=" + copy)).isEqualTo(2);
        assertThat(api.total("variants?vehicleId=" + copy)).isOne();

        screen.open("/nodes/" + idOf("nodes?name=Gateway&busId=" + buses.get("Cab")))
                .tab("ECU in Van");
        assertThat(screen.rows("detail")).containsText("Chassis, Cab");
    }

    @Test
    void twelveBusesAndEightyEcusFitTheScreenAndThePaper() throws Exception {
        List<Long> busIds = new ArrayList<>();
        for (int bus = 0; bus < 12; bus++) {
            int number = bus;
            Stream<String> own =
                    IntStream.range(0, 68).filter(ecu -> ecu % 12 == number).mapToObj(ecu -> "BodyController" + ecu);
            String nodes = Stream.concat(
                            Stream.of("CentralGateway", "Gateway" + Math.max(1, bus), "Gateway" + Math.min(11, bus + 1))
                                    .distinct(),
                            own)
                    .collect(joining(" "));
            busIds.add(api.createBus(siteId, "Section " + bus));
            api.importDbc(busIds.get(bus), ("VERSION \"\"\nBU_: " + nodes + "\n").getBytes(UTF_8));
        }
        screen.open("/vehicles/" + api.create("vehicles", Map.of("siteId", siteId, "name", "Large", "busIds", busIds)));
        Locator topology = screen.page().locator(".topology");

        assertThat(topology.locator(":is(th.rail, li) a")).hasCount(80);
        assertThat(topology.locator(".capacity .tally")).hasCount(12);
        assertThat(topology.evaluate("card => card.scrollWidth <= card.clientWidth"))
                .isEqualTo(true);
        screen.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(topology).isVisible();
        assertThat(screen.page().locator(".menu")).isHidden();
    }

    private long addVehicle() throws Exception {
        return api.create("vehicles", Map.of("siteId", siteId, "name", "Truck", "busIds", buses.values()));
    }

    private long speedOn(String bus) throws Exception {
        return idOf("signals?name=EngineSpeed&busId=" + buses.get(bus));
    }
}
