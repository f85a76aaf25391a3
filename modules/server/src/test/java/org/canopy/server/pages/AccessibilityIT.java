package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Visits every page and mode with axe. As in all browser tests, a JavaScript error or a CSP violation fails too. */
class AccessibilityIT extends OnOwnBus {
    private final List<String> findings = new ArrayList<>();

    @BeforeEach
    void signInAsAdmin() throws IOException, InterruptedException {
        fillBus();
        screen.signIn(canopy, "admin");
    }

    @AfterEach
    void nothingIsSerious() {
        assertThat(findings).isEmpty();
    }

    @Test
    void theStepsOfAMatrixAndOfSeveralFiles() {
        Map<String, String> files =
                Map.of("door.csv", "Msg ID,Signal Name,Start Bit,Bit Length,Kz\n0x10,Angle,0,8,0.5\n");
        examine(screen.open("/import-buses"));
        examine(screen.open("/import-buses?site=" + siteId));
        screen.dropOn(screen.heading(), files).page().locator(".new-buses").waitFor();
        examine(screen);
        examine(screen.press("Columns"));
    }

    @Test
    void everyPageOfTheMenuAndEveryForm() {
        List<String> addresses = openOnBus("signals").page().locator(".menu a").all().stream()
                .map(link -> link.getAttribute("href"))
                .toList();
        assertThat(addresses).hasSizeGreaterThan(20);
        for (String address : addresses) {
            examine(screen.open(address));
            Locator create = screen.page().locator("#list .toolbar a.primary");
            if (create.count() > 0) {
                examine(screen.click(create));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = ColorScheme.class,
            names = {"LIGHT", "DARK"})
    void everyModeAndTheOtherPages(ColorScheme colours) throws Exception {
        screen.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(colours));
        examine(openOnBus("signals?f.name=o&sort=name")
                .follow("Details of RopeForce")
                .press("Filter")
                .drop("Columns"));
        examine(screen.drop("Saved filters"));
        examine(openOnBus("messages")
                .follow("WinchStatus")
                .press("Add a row Enter")
                .keys("Brake")
                .key("Tab"));
        examine(openOnBus("decode?id=496&data=0102030405060708"));
        examine(openOnBus("signals").follow("RopeForce").follow("Attributes"));
        examine(openOnBus("signals")
                .tick("Tick all rows")
                .press("Edit selection")
                .select("Field", "Unit"));
        examine(screen.press("Preview"));
        examine(openOnBus("nodes").follow("Delete Winch"));
        examine(openOnBus("signals").press("Add a row").press("Save"));
        examine(screen.follow("Select Message from the list"));
        examine(openOnBus("signals").press("Print"));
        examine(openOnBus("signals").openForm("Direction").type("Factor", "x").press("Save"));
        assertThat(openOnBus("import")
                        .upload("a.dbc", DBC.replace("Direction :", "Sense :"))
                        .rows("changes"))
                .hasCount(2);
        examine(screen);
        for (String address : List.of(
                "/",
                "/search?q=pump",
                "/profile",
                "/inbox",
                "/change-requests",
                "/change-requests/" + idOf("change-requests?q=concentrate"),
                "/change-requests/new?bus=" + busId,
                "/nowhere",
                "/sign-in")) {
            examine(screen.open(address));
        }
    }

    @Test
    void thePagesOfModules() throws Exception {
        long module = idOf("software-modules?partNumber=0420-1100");
        long truck = idOf("buses?name=Aerial%20truck");
        examine(screen.open("/software-modules/" + module + "?tab=drift"));
        examine(screen.press("Approve codes"));
        examine(screen.open("/software-modules/" + module)
                .press("Copy to another bus")
                .select("Target bus", "North plant › " + busName));
        examine(screen.press("Preview").select("What to do with node PumpControl", "Rename"));
        for (String address : List.of(
                "/traffic?module=" + module,
                "/uses?table=connectors&id=" + idOf("connectors?code=X2"),
                "/reserve?bus=" + truck)) {
            examine(screen.open(address));
        }
        examine(screen.open(
                        "/wizard?bus=" + truck + "&hardwareModuleId=" + idOf("hardware-modules?partNumber=0410-7120"))
                .type("Part number", "X"));
        for (int step = 2; step <= 6; step++) {
            examine(screen.press("Next"));
        }
        assertThat(screen.rows("changes")).hasCount(19);
    }

    @Test
    void thePagesOfAVehicle() throws Exception {
        long vehicle = idOf("vehicles?name=Fire%20truck");
        String speed = "/signals/"
                + api.get("routes?name=EngineSpeed&vehicleId=" + vehicle).at("/items/0/sourceSignalId");
        for (String tab : List.of("routes", "findings", "ecus")) {
            examine(screen.open("/vehicles/" + vehicle + "?tab=" + tab));
        }
        for (String page : List.of("route-suggestions", "align", "vehicle-export", "vehicle-compare")) {
            examine(screen.open("/" + page + "?vehicle=" + vehicle));
        }
        examine(screen.open("/routes/new?site=" + siteId + "&vehicleId=" + vehicle));
        examine(screen.open(speed));
        long chassis = api.get(speed.substring(1)).get("busId").asLong();
        examine(screen.open("/signals/" + idOf("signals?name=CoolantTemperature&busId=" + chassis))
                .follow("Forward to…"));
        examine(screen.follow("Body, through BodyController (Fire truck)"));
    }

    @Test
    void thePagesOfHistory() throws Exception {
        long release = api.create("releases", Map.of("busId", busId, "name", "A"));
        api.patch("signals/" + signal("RopeForce").get("id"), Map.of("factor", "0.5"));
        long revision = idOf("revisions?busId=" + busId);

        for (String page : List.of(
                "revision?id=" + revision,
                "undo?revert=" + revision,
                "past?release=" + release,
                "compare",
                "releases/" + release)) {
            examine(openOnBus(page));
        }
        assertThat(openOnBus("import")
                        .select("The file was made from", "Release A")
                        .upload("a.dbc", DBC.replace("(0.1,", "(0.2,"))
                        .page()
                        .locator(".conflict"))
                .hasCount(1);
        examine(screen);
    }

    @Test
    void aConflictAndAWaitingDraft() throws Exception {
        openOnBus("signals").openForm("RopeForce").type("Unit", "N");
        someoneChanges("RopeForce", Map.of("unit", "t"));
        examine(screen.press("Save"));
        screen.press("Save").open("/messages/" + signal("RopeForce").get("messageId"));
        screen.click(screen.page().locator(".piece").first())
                .keys("Pull")
                .key("Tab")
                .keys("20");
        examine(screen);
        examine(screen.tab("History"));
        assertThat(screen.notes()).containsText("Pull");
    }

    @Test
    void noPageIsWiderThanATablet() {
        screen.page().setViewportSize(768, 1024);

        for (String page : List.of("", "signals", "signals/new", "buses/" + busId, "import", "translations")) {
            assertThat(openOnBus(page).page().evaluate("document.documentElement.scrollWidth"))
                    .as(page)
                    .isEqualTo(768);
        }
    }

    @Test
    void onATabletTheMenuShowsWhereYouAre() {
        screen.page().setViewportSize(768, 1024);

        assertThat(openOnBus("timing").page().locator(".menu [aria-current=true]"))
                .isInViewport();
    }

    private void examine(Screen shown) {
        // Every rule runs. Describing each element that passes would take longer than the checks.
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        // The other mode opens a further tab for each check, for the sake of frames, and no page has one.
        new AxeBuilder(shown.page())
                .options(options).setLegacyMode(true).analyze().getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .forEach(rule -> findings.add(shown.page().url() + " " + rule.getId() + ": "
                                + rule.getNodes().get(0).getHtml()));
    }
}
