package org.canopy.server.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.InBrowser;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SharedCanopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gives each test a bus of its own at the demo's site NORTH, and a signed-in engineer. */
@ExtendWith({SharedCanopy.class, InBrowser.class})
@Tag("demo-pages")
abstract class OnOwnBus {
    static final String DBC = """
            VERSION ""

            BU_: Winch Panel

            BO_ 496 WinchStatus: 8 Winch
             SG_ RopeForce : 0|16@1+ (0.1,0) [0|500] "kN" Panel
             SG_ RopeLength : 16|16@1+ (0.01,0) [0|60] "m" Panel

            BO_ 512 WinchRequest: 2 Panel
             SG_ Direction : 0|2@1+ (1,0) [0|2] "" Winch

            CM_ SG_ 496 RopeForce "Pull on the rope";
            VAL_ 512 Direction 0 "Stop" 1 "In" 2 "Out" ;
            """;

    static final String PASSWORD = "only for this test";

    private static ApiClient admin;

    RunningCanopy canopy;
    ApiClient api;
    Screen screen;
    long siteId;
    long busId;
    String busName;

    @BeforeEach
    void signInToNewBus(RunningCanopy canopy, Page page) throws IOException, InterruptedException {
        this.canopy = canopy;
        if (admin == null) {
            admin = ApiClient.asAdmin(canopy);
        }
        api = admin;
        siteId = idOf("sites?code=NORTH");
        busName = "Winch " + UUID.randomUUID().toString().substring(0, 8);
        busId = api.createBus(siteId, busName);
        screen = new Screen(page).signIn(canopy, "engineer");
    }

    void fillBus() throws IOException, InterruptedException {
        api.importDbc(busId, DBC.getBytes(StandardCharsets.UTF_8));
    }

    Screen openOnBus(String page) {
        return screen.open("/" + page + (page.contains("?") ? "&" : "?") + "bus=" + busId);
    }

    JsonNode signal(String name) throws IOException, InterruptedException {
        return api.get("signals?busId=" + busId + "&name=" + name).at("/items/0");
    }

    /** What the bus's history has on the signal, newest first. */
    JsonNode historyOf(String signal) throws IOException, InterruptedException {
        return api.get("signals/" + signal(signal).get("id") + "/history").get("items");
    }

    /** As a colleague does once the user's lock has ended. */
    void someoneChanges(String signal, Map<String, ?> fields) throws IOException, InterruptedException {
        api.breakLocks(busId);
        api.patch("signals/" + signal(signal).get("id"), fields);
    }

    void signInAgain() {
        screen.enterCredentials("engineer", canopy.password("engineer"));
    }

    /** A user of the test's own, since preferences outlast a test. */
    String signInAsNew(String role) throws IOException, InterruptedException {
        String login = "user" + UUID.randomUUID().toString().substring(0, 8);
        long userId = api.create("users", Map.of("login", login, "name", login, "password", PASSWORD));
        api.create("grants", Map.of("userId", userId, "siteId", siteId, "role", role));
        screen.dropSession().open("/sign-in").enterCredentials(login, PASSWORD);
        return login;
    }

    long idOf(String list) throws IOException, InterruptedException {
        return api.get(list).requiredAt("/items/0/id").asLong();
    }
}
