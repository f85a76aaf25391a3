package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.RequestOptions;
import org.junit.jupiter.api.Test;

class ProfileIT extends OnOwnBus {
    @Test
    void aTokenIsShownOnceAndWorksUntilItIsRevoked() throws Exception {
        signInAsNew("engineer");
        screen.open("/profile").type("Name", "nightly").press("Create token");
        RequestOptions bearer = RequestOptions.create()
                .setHeader(
                        "Authorization",
                        "Bearer " + screen.page().locator(".secret").innerText());
        assertThat(screen.page().request().get("/api/v1/sites", bearer).status())
                .isEqualTo(200);
        assertThat(screen.open("/profile").page().content()).contains("nightly").doesNotContain("canopy_");

        screen.follow("Delete nightly").press("Delete");

        assertThat(screen.page().request().get("/api/v1/sites", bearer).status())
                .isEqualTo(401);
        assertThat(screen.page().navigate("/tokens/new").status()).isEqualTo(404);
    }

    @Test
    void aNewPasswordTakesTheOldOneAndEndsTheOtherSessions() throws Exception {
        String login = signInAsNew("reader");
        try (BrowserContext elsewhere = screen.page().context().browser().newContext()) {
            Screen other =
                    new Screen(elsewhere.newPage()).open(canopy.url("/sign-in")).enterCredentials(login, PASSWORD);
            screen.open("/profile")
                    .type("Current password", "not this")
                    .type("New password", "twelve letters")
                    .type("New password again", "twelve litters")
                    .press("Change password");
            assertThat(screen.errorOf("Current password")).containsText("not your password");
            assertThat(screen.errorOf("New password again")).containsText("not the same");

            screen.type("Current password", PASSWORD)
                    .type("New password again", "twelve letters")
                    .press("Change password");

            assertThat(screen.notes()).containsText("Your password is changed");
            assertThat(other.open(canopy.url("/sites")).page()).hasTitle("Sign in · Canopy");
            assertThat(other.enterCredentials(login, "twelve letters").heading())
                    .hasText("Sites");
        }
    }
}
