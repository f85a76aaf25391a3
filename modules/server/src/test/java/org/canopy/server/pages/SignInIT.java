package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.net.URLEncoder;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.InBrowser;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SharedCanopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith({SharedCanopy.class, InBrowser.class})
class SignInIT {
    private RunningCanopy canopy;
    private Screen screen;

    @BeforeEach
    void openBrowser(RunningCanopy canopy, Page page) {
        this.canopy = canopy;
        screen = new Screen(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin", "nobody"})
    void aWrongPasswordAndAWrongLoginGetTheSameAnswer(String login) {
        screen.open("/").enterCredentials(login, "admin");

        assertThat(screen.notes()).hasText("The login or the password is wrong.");
        assertThat(screen.open("/sites").page()).hasTitle("Sign in · Canopy");
    }

    @Test
    void aLinkLeadsToItsPageAfterSigningIn() {
        screen.open("/bus-types?q=J1939").enterCredentials("reader", canopy.password("reader"));

        assertThat(screen.rows("list")).containsText(new String[] {"J1939 250k"});
        assertThat(screen.field("Search")).hasValue("J1939");
    }

    @Test
    void signingInGivesANewSessionAndSigningOutEndsIt() {
        screen.signInAnew(canopy, "engineer");
        Cookie earlier = sessionCookie();
        screen.signInAnew(canopy, "reader");

        assertThat(sessionCookie().value).isNotEqualTo(earlier.value);
        assertThat(sessionCookie().httpOnly).isTrue();
        assertThat(sessionCookie().sameSite).isEqualTo(SameSiteAttribute.LAX);
        screen.click(screen.page().getByText("Demo reader")).follow("Sign out");

        assertThat(screen.page()).hasTitle("Sign in · Canopy");
        assertThat(screen.open("/sites").page()).hasTitle("Sign in · Canopy");
    }

    @Test
    void aSessionDoesNotOpenTheApi() {
        screen.signInAnew(canopy, "admin");

        assertThat(screen.page().request().get("/api/v1/sites").status()).isEqualTo(401);
    }

    @Test
    void aReaderSeesOnlyTheirSiteAndNothingThatWrites() throws Exception {
        ApiClient api = ApiClient.asAdmin(canopy);
        long ladder = api.get("buses?name=Ladder").requiredAt("/items/0/id").asLong();
        long pump = api.get("buses?name=Pump").requiredAt("/items/0/id").asLong();

        screen.signInAnew(canopy, "reader");

        assertThat(screen.page().locator("main")).not().containsText("Ladder");
        assertThat(screen.open("/messages?bus=" + pump).rows("list")).not().hasCount(0);
        assertThat(screen.named(AriaRole.LINK, "Create message")).hasCount(0);
        assertThat(screen.named(AriaRole.LINK, "Edit PumpStatus in the row")).hasCount(0);
        assertThat(screen.page().navigate("/messages?bus=" + ladder).status()).isEqualTo(404);
        assertThat(screen.page().navigate("/import?bus=" + pump).status()).isEqualTo(403);
        assertThat(screen.page().navigate("/nodes/new?bus=" + pump).status()).isEqualTo(403);
        assertThat(screen.page().locator("main")).containsText("Only an engineer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://elsewhere.invalid/sites",
                "//elsewhere.invalid/",
                "/\\elsewhere.invalid",
                "javascript:1",
                "//sites"
            })
    void signingInLeadsToNoOtherServer(String next) {
        screen.open("/sign-in?next=" + URLEncoder.encode(next, UTF_8))
                .enterCredentials("reader", canopy.password("reader"));

        assertThat(screen.page().url()).isIn(canopy.url("/"), canopy.url("/sites"));
    }

    private Cookie sessionCookie() {
        return screen.page().context().cookies().stream()
                .filter(cookie -> cookie.name.equals("JSESSIONID"))
                .findFirst()
                .orElseThrow();
    }
}
