package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.RequestOptions;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenIdIT extends InCompany {

    private static final String BUTTON = "Sign in with the company account";

    @Test
    void aFirstSignInCreatesAUserWithoutGrantsAndLeadsToTheLink() throws Exception {
        signInAs(unique, Map.of("preferred_username", unique, "name", "Prüfstand 3", "email", "bench@example.org"));

        assertThat(screen.heading()).hasText("Connectors");
        assertThat(screen.page().locator("header")).containsText("Prüfstand 3");
        assertThat(user(unique).toString())
                .contains("\"account\":\"oidc\"", "bench@example.org", "\"systemAdmin\":false");
        assertThat(api.total("grants?userId=" + user(unique).get("id"))).isZero();
        assertThat(screen.open(url("/profile")).page().locator("[type=password]"))
                .hasCount(0);
    }

    @Test
    void itNeverTakesOverALocalAccountOfTheSameName() throws Exception {
        signInAs(unique, Map.of("preferred_username", "Admin", "name", unique));

        assertThat(screen.page().navigate(url("/security-log")).status()).isEqualTo(403);
        assertThat(api.get("users?name=" + unique).at("/items/0/login").asText())
                .isEqualTo("Admin-2");
        assertThat(user("admin").get("account").asText()).isEqualTo("local");
    }

    @Test
    void aRenamedPersonStaysTheSameUserUntilThatIsDeactivated() throws Exception {
        signInAs(unique, Map.of("preferred_username", unique));
        api.patch("users/" + user(unique).get("id"), Map.of("active", false));

        signInAs(unique, Map.of("preferred_username", unique + "-renamed"));

        assertThat(screen.notes()).containsText("deactivated");
        assertThat(api.total("users?q=" + unique)).isOne();
    }

    @ParameterizedTest
    @CsvSource({"aud, another-client, audience", "iss, https://elsewhere.invalid, issuer", "nonce, replayed, nonce"})
    void aTokenThatWasNotMadeForThisSignInIsRefused(String claim, String value, String logged) throws Exception {
        signInAs(unique, Map.of("preferred_username", unique, claim, value));

        assertThat(screen.notes()).containsText("did not work");
        assertThat(lastRefusal()).contains(logged);
        assertThat(api.total("users?q=" + unique)).isZero();
    }

    @Test
    void anAnswerThatThisBrowserDidNotAskForIsRefused() throws Exception {
        RequestOptions stay = RequestOptions.create().setMaxRedirects(0);
        String atProvider = screen.page()
                .request()
                .get(url("/sign-in/oidc"), stay)
                .headers()
                .get("location");
        String callback =
                screen.page().request().get(atProvider, stay).headers().get("location");
        assertThat(atProvider).contains("code_challenge_method=S256", "nonce=");

        assertThat(screen.open(callback.replace("state=", "state=x")).notes()).containsText("did not work");
        assertThat(lastRefusal()).contains("another attempt");
        assertThat(screen.open(callback).notes()).containsText("did not work");
        assertThat(company.log())
                .doesNotContain(callback.replaceFirst(".*code=([^&]+).*", "$1"), "the client's secret");
    }

    private void signInAs(String subject, Map<String, Object> claims) {
        company.provider()
                .enqueueCallback(
                        new DefaultOAuth2TokenCallback("company", subject, "JWT", List.of("canopy"), claims, 3600));
        screen.open(url("/connectors")).follow(BUTTON);
    }
}
