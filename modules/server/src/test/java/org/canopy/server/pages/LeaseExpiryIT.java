package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import org.canopy.server.support.CompanyCanopy;
import org.junit.jupiter.api.Test;

class LeaseExpiryIT extends InCompany {

    private static final double PAST_THE_LEASE_MS =
            (double) CompanyCanopy.LEASE.plusSeconds(1).toMillis();

    @Test
    void twoBrowsersSeeALeaseFromItsStartToItsExpiry() throws Exception {
        long siteId = api.createSite(unique);
        long userId =
                api.create("users", Map.of("login", unique, "name", "Early shift", "password", OnOwnBus.PASSWORD));
        api.create("grants", Map.of("userId", userId, "siteId", siteId, "role", "engineer"));
        String node =
                url("/nodes/" + api.create("nodes", Map.of("busId", api.createBus(siteId, "Body"), "name", "Winch")));

        try (BrowserContext elsewhere = screen.page().context().browser().newContext()) {
            Screen colleague = signInAsAdmin(new Screen(elsewhere.newPage())).open(node);
            screen.open(node + "/edit")
                    .enterCredentials(unique, OnOwnBus.PASSWORD)
                    .field("Name")
                    .focus();
            // Types for as long as the test lets it, however slow the machine is.
            screen.page()
                    .evaluate(
                            "window.typing = setInterval(() => document.activeElement.dispatchEvent(new Event('input', {bubbles: true})), 100)");
            screen.keys("Rope").page().waitForTimeout(PAST_THE_LEASE_MS);

            assertThat(colleague.open(node).notes()).containsText("Early shift has been editing node Winch since");
            assertThat(colleague.named(AriaRole.LINK, "Edit")).hasCount(0);

            screen.page().evaluate("clearInterval(window.typing)");
            screen.page().waitForTimeout(PAST_THE_LEASE_MS);
            assertThat(colleague.open(node).notes()).hasCount(0);
            colleague.follow("Edit").keys("x");

            assertThat(screen.keys("s").notes()).containsText("Your lock has ended");
            assertThat(screen.field("Name").inputValue()).contains("Ropes");
        }
    }
}
