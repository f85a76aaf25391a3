package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdministrationPagesIT extends OnOwnBus {

    @Test
    void anAdministratorAddsAUserAndSeesWhatTheyMayDo() {
        String login = "new" + busId;
        screen.signIn(canopy, "admin")
                .open("/users/new")
                .type("Login", login)
                .type("Name", "Test bench")
                .type("Password", PASSWORD)
                .press("Save");
        assertThat(screen.named(AriaRole.BUTTON, "Delete")).hasCount(0);
        screen.tab("Grants")
                .press("Add a row")
                .choose("Site", "North plant")
                .tick("Engineer")
                .press("Save");

        assertThat(screen.tab("Rights").rows("detail").filter(new Locator.FilterOptions().setHasText("North plant")))
                .containsText("Engineer");
        assertThat(screen.open("/sites/" + siteId + "?tab=rights&detail.q=" + login)
                        .rows("detail"))
                .containsText(new String[] {"Test bench"});
    }

    @Test
    void aRevokedGrantOrUserStopsAtTheNextRequest() throws Exception {
        long userId = idOf("users?login=" + signInAsNew("engineer"));
        openOnBus("nodes/new").type("Name", "Late");

        api.delete("grants/" + idOf("grants?userId=" + userId));
        assertThat(screen.press("Save").heading()).hasText("Not found");
        assertThat(api.total("nodes?busId=" + busId)).isZero();

        api.patch("users/" + userId, Map.of("active", false));
        assertThat(screen.open("/").page()).hasTitle("Sign in · Canopy");
        api.patch("users/" + userId, Map.of("active", true));
        assertThat(screen.open("/").page()).hasTitle("Sign in · Canopy");
    }

    @Test
    void noPageTellsOfASiteThatTheUserMayNotRead() throws Exception {
        long south = idOf("sites?code=SOUTH");
        long ladder = idOf("buses?name=Ladder");
        String node = api.get("nodes?busId=" + ladder).at("/items/0/name").asText();
        api.patch("buses/" + ladder, Map.of("description", Map.of("en", busName)));
        String login = signInAsNew("site-admin");

        for (String page : List.of(
                "/",
                "/search?q=south",
                "/search?q=" + node,
                "/buses",
                "/nodes",
                "/profile",
                "/locks",
                "/buses?f.siteId=" + south,
                "/nodes?f.busId=" + ladder,
                "/buses?selected=" + ladder,
                "/buses/new?siteId=" + south,
                "/uses?table=bus-types&id=" + api.get("buses/" + ladder).get("busTypeId"),
                "/buses/" + ladder + "?tab=history")) {
            assertThat(screen.open(page).page().content())
                    .as(page)
                    .doesNotContain("South plant", ">Ladder<", "/buses/" + ladder + "\"", "bus=" + ladder + "\"");
        }
        assertThat(api.get("security-events?event=access-refused&login=" + login)
                        .findValuesAsText("request"))
                .contains("GET /buses/" + ladder);
        screen.open("/buses").press("Filter").field("Site").pressSequentially("th plant");
        assertThat(screen.page().locator(".ui-autocomplete-item:visible")).hasText(new String[] {"North plant"});
    }
}
