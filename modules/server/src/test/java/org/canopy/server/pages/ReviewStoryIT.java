package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Two people, each in their own browser, change a protected bus. */
class ReviewStoryIT extends InCompany {

    private long siteId;

    @Test
    void aRefusedEditBecomesOneRevisionAndAMail() throws Exception {
        siteId = api.createSite(unique);
        long busId = api.createBus(siteId, "Winch");
        api.importDbc(busId, OnOwnBus.DBC.getBytes(UTF_8));
        api.patch("buses/" + busId, Map.of("reviewRequired", true));
        String signal =
                "signals/" + api.get("signals?name=RopeForce&busId=" + busId).at("/items/0/id");
        String ann = addUser("Ann", "engineer");
        String bob = addUser("Bob", "site-admin");

        try (BrowserContext elsewhere =
                screen.page().context().browser().newContext(new Browser.NewContextOptions().setLocale("de-DE"))) {
            Screen reviewer = new Screen(elsewhere.newPage())
                    .open(url("/buses/" + busId))
                    .enterCredentials(bob, OnOwnBus.PASSWORD);
            screen.open(url("/" + signal + "/edit"))
                    .enterCredentials(ann, OnOwnBus.PASSWORD)
                    .type("Factor", "0.5")
                    .type("Unit", "N")
                    .press("Save");
            screen.follow("Carry it into a request")
                    .type("Title", "Coarser <b>force</b>")
                    .press("Start the request");
            assertThat(screen.rows("list"))
                    .containsText(Pattern.compile("RopeForce.*0\\.5.*Breaks Panel", Pattern.DOTALL));
            assertThat(screen.page().locator(".note.kept")).hasCount(0);
            screen.press("Submit for review");

            assertThat(company.mail().await(bob + "@plant.example", 1).get(0).subject())
                    .contains("Ann bittet Sie", "Coarser <b>force</b>");
            reviewer.reload()
                    .follow("Eingang, ungelesen: 1")
                    .click(reviewer.page().locator(".inbox a"));
            reviewer.follow("Kommentieren")
                    .type("Ihr Kommentar", "The unit has to stay.")
                    .press("Kommentieren")
                    .type("Ihr Kommentar", "Then it is fine.")
                    .press("Änderungen verlangen");

            assertThat(screen.reload().page().locator(".thread"))
                    .containsText(
                            Pattern.compile("About WinchStatus › RopeForce.*The unit has to stay", Pattern.DOTALL));
            assertThat(screen.page().locator(".step").last()).containsText("Then it is fine.");
            screen.follow("RopeForce").follow("Edit");
            assertThat(screen.page().locator(".in-draft")).containsText("Coarser <b>force</b>");
            screen.type("Unit", "kN")
                    .press("Save")
                    .follow("Go to the request")
                    .follow("Resolve")
                    .press("Submit for review");
            assertThat(screen.named(AriaRole.BUTTON, "Approve")).hasCount(0);

            reviewer.reload().press("Genehmigen");
            assertThat(api.get(signal).get("factor").asText()).isEqualTo("0.1");
            reviewer.press("In den Bus übernehmen");
        }

        JsonNode history = api.get(signal + "/history");
        assertThat(history.get("total").asInt()).isEqualTo(2);
        assertThat(history.at("/items/0/changes").findValuesAsText("field")).containsExactly("factor");
        assertThat(history.at("/items/0/reason").asText()).contains("by " + ann, "approved by " + bob);
        assertThat(company.mail().await(ann + "@plant.example", 4))
                .anySatisfy(mail ->
                        assertThat(mail.text()).contains("Bob applied", "https://canopy.example/change-requests/"));
    }

    private String addUser(String name, String role) throws Exception {
        String login = name + "-" + unique;
        long id = api.create(
                "users",
                Map.of("login", login, "name", name, "mail", login + "@plant.example", "password", OnOwnBus.PASSWORD));
        api.create("grants", Map.of("userId", id, "siteId", siteId, "role", role));
        return login;
    }
}
