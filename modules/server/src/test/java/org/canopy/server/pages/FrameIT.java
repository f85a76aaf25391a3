package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

class FrameIT extends OnOwnBus {

    @Test
    void twoTabsOnTwoBusesDoNotDisturbEachOther() throws Exception {
        long otherBus = api.createBus(siteId, busName + " too");
        openOnBus("nodes").press("Add a row").type("Name", "First");
        Screen other = new Screen(screen.page().context().newPage()).open("/nodes?bus=" + otherBus);
        other.press("Add a row").type("Name", "Second");

        screen.press("Save");
        other.press("Save");

        assertThat(screen.names()).hasText(new String[] {"First"});
        assertThat(api.get("nodes?busId=" + otherBus).findValuesAsText("name")).containsExactly("Second");
    }

    @Test
    void anExpiredSessionSaysSoAndLeadsBackToTheSameList() throws Exception {
        fillBus();
        openOnBus("signals").search("rope");
        screen.dropSession();

        screen.press("Filter");

        assertThat(screen.notes()).containsText("Your session has ended");
        assertThat(screen.enterCredentials("engineer", canopy.password("engineer"))
                        .names())
                .hasText(new String[] {"RopeForce", "RopeLength"});
    }

    @Test
    void aPageFromAnEarlierSessionIsLoadedAgainWithAMessage() {
        openOnBus("signals");
        screen.page().context().clearCookies();
        new Screen(screen.page().context().newPage()).signInAnew(canopy, "engineer");

        screen.press("Filter");

        assertThat(screen.notes()).containsText("The page had expired");
        assertThat(screen.heading()).hasText("Signals");
    }

    @Test
    void theSelectorsStartFromThePreferences() throws Exception {
        String login = signInAsNew("engineer");
        screen.open("/profile")
                .select("Start at", "North plant › " + busName)
                .select("Colours", "Dark")
                .press("Save");
        screen.drop("Language").follow("Deutsch");

        screen.page().context().clearCookies();
        screen.open("/").enterCredentials(login, PASSWORD);

        assertThat(screen.page().locator("header summary"))
                .containsText(new String[] {"North plant", busName, "Deutsch", "Ingenieur"});
        assertThat(screen.page().locator("html")).hasCSS("color-scheme", "dark");
    }

    @Test
    void choosingAnotherBusKeepsTheKindOfPage() {
        openOnBus("nodes").drop(busName).follow("Pump");

        assertThat(screen.names()).containsText(new String[] {"PumpController"});
    }

    @Test
    void oneBoxSearchesAllThatTheUserMayRead() {
        screen.open("/");
        assertThat(searchEverything("0x110").rows("detail")).containsText(new String[] {"LadderPosition"});
        assertThat(searchEverything("LÖSCHWASSER").rows("detail")).containsText(new String[] {"WaterLevel"});
        assertThat(searchEverything("proportional valves").page().locator(".tabs"))
                .hasText("Connector functions 1");

        screen.signIn(canopy, "reader").open("/");
        assertThat(searchEverything("LadderPosition").page().locator("main")).containsText("Nothing was found");
    }

    @Test
    void theHomePageHasTheRecentChangesThatTheUserMayRead() throws Exception {
        fillBus();
        api.createBus(idOf("sites?code=SOUTH"), "Secret " + busId);
        Locator changes = screen.page().locator(".recent li");

        screen.open("/");
        assertThat(changes)
                .containsText(new String[] {"Created bus Secret " + busId, "Imported a file into " + busName});

        screen.signIn(canopy, "reader").open("/");
        assertThat(changes.first()).containsText("Imported a file into " + busName);
    }

    private Screen searchEverything(String text) {
        screen.field("Search everything").fill(text);
        return screen.key("Enter");
    }
}
