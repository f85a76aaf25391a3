package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Response;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Kdc;
import org.canopy.server.support.RunningCanopy;
import org.junit.jupiter.api.Test;

class KerberosIT extends InCompany {

    @Test
    void aTicketSignsInWithoutAFormAndSigningOutHolds() throws Exception {
        offer(company.kdc().negotiate(unique, Kdc.CANOPY));

        assertThat(screen.open(url("/connectors")).heading()).hasText("Connectors");
        assertThat(user(unique).get("account").asText()).isEqualTo("kerberos");
        assertThat(api.total("grants?userId=" + user(unique).get("id"))).isZero();

        offer(company.kdc().negotiate(unique, Kdc.CANOPY));
        assertThat(screen.drop(unique).follow("Sign out").notes()).hasText("You are signed out.");
        assertThat(screen.follow("Sign in with the Windows account").page().locator("header"))
                .containsText(unique);
        assertThat(api.get("security-events?sort=at&login=" + unique).findValuesAsText("event"))
                .containsExactly("signed-in", "signed-out", "signed-in");
    }

    @Test
    void aBrowserWithoutATicketGetsTheForm() {
        Response question = screen.page().navigate(url("/"));

        assertThat(question.status()).isEqualTo(401);
        assertThat(question.headerValue("WWW-Authenticate")).isEqualTo("Negotiate");
        assertThat(screen.enterCredentials("admin", company.canopy().password("admin"))
                        .page()
                        .locator("header"))
                .containsText("Administrator");
    }

    @Test
    void itNeverTakesOverALocalAccountOfTheSameName() throws Exception {
        api.create(
                "users", Map.of("login", unique, "name", "Local", "password", OnOwnBus.PASSWORD, "systemAdmin", true));
        offer(company.kdc().negotiate(unique, Kdc.CANOPY));

        assertThat(screen.page().navigate(url("/security-log")).status()).isEqualTo(403);
        assertThat(user(unique + "-2").get("account").asText()).isEqualTo("kerberos");
    }

    @Test
    void aReplayedForeignOrGarbledTicketLeadsToTheForm() throws Exception {
        String used = company.kdc().negotiate(unique, Kdc.CANOPY);
        offer(used);
        assertThat(screen.open(url("/connectors")).heading()).hasText("Connectors");
        String ntlm = "Negotiate " + Base64.getEncoder().encodeToString("NTLMSSP\0\1\0\0\0".getBytes(UTF_8));

        for (String header : List.of(used, company.kdc().negotiate(unique, Kdc.OTHER_SERVICE), ntlm, "Negotiate %%")) {
            screen.page().context().clearCookies();
            offer(header);
            assertThat(screen.open(url("/connectors")).notes()).containsText("did not work");
            assertThat(screen.field("Password")).isVisible();
        }
    }

    @Test
    void passwordsCanBeSwitchedOffIfThereIsAnotherWayIn() throws Exception {
        try (CanopyProcess process = new CanopyProcess().forQuickTests().with("CANOPY_LOCAL_SIGN_IN", false)) {
            assertThat(process.startAndAwaitExit()).isOne();
            assertThat(process.console()).contains("nobody could sign in");

            RunningCanopy canopy = process.with(
                            "CANOPY_KERBEROS_KEYTAB", company.kdc().keytab())
                    .start();
            assertThat(screen.open(canopy.url("/")).notes()).containsText("Windows account");
            assertThat(screen.page().locator("[type=password]")).hasCount(0);
            assertThatThrownBy(() -> ApiClient.asAdmin(canopy)).hasMessageContaining("401");

            offer(company.kdc().negotiate(unique, Kdc.CANOPY));
            assertThat(screen.open(canopy.url("/connectors")).heading()).hasText("Connectors");
        }
    }

    private void offer(String ticket) {
        screen.page().setExtraHTTPHeaders(Map.of("Authorization", ticket));
    }
}
