package org.canopy.server.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Chromium;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.Nginx;
import org.canopy.server.support.Postgres;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.TwentyWriters;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two servers on one PostgreSQL, behind the example of nginx. */
class TwoServersIT {
    private static final String PASSWORD = "a long enough password";

    @AutoClose
    private static Postgres database;

    @AutoClose
    private static final CanopyProcess FIRST = new CanopyProcess();

    @AutoClose
    private static final CanopyProcess SECOND = new CanopyProcess();

    @AutoClose
    private static Nginx nginx;

    @AutoClose
    private static Chromium chromium;

    private static List<Caller> admins;

    private final String login = "user-" + UUID.randomUUID().toString().substring(0, 8);
    private final Caller first = admins.get(0);
    private final Caller second = admins.get(1);
    private final long site = first.create("sites", "{'code': '?', 'name': 'Plant'}", login);
    private final long bus = first.create("buses", "{'siteId': ?, 'name': 'Body'}", site);
    private final long messageId =
            second.create("messages", "{'busId': ?, 'name': 'Status', 'canId': 1, 'length': 8}", bus);
    private final String message = "messages/" + messageId;

    /** Both at once, on an empty database, as a service manager would. */
    @BeforeAll
    static void start() throws Exception {
        database = new Postgres().withRoles();
        Map<String, String> settings = database.migrate();
        FutureTask<RunningCanopy> other =
                new FutureTask<>(SECOND.with(settings).with("CANOPY_ADMIN_PASSWORD", PASSWORD)::start);
        new Thread(other).start();
        Caller admin = Caller.admin(
                FIRST.with(settings).with("CANOPY_ADMIN_PASSWORD", PASSWORD).start());
        admins = List.of(admin, admin.at(other.get()));
        nginx = new Nginx(FIRST.address(), SECOND.address());
        chromium = new Chromium();
    }

    @Test
    void aBrowserStaysWithItsServerAndItsLockAndRightsHoldOnBoth() throws Exception {
        String grant = createEngineer();
        try (BrowserContext browser = newBrowser()) {
            int earlier = nginx.upstreams().size();
            Page page = signIn(browser);
            page.navigate("/" + message + "/edit");

            admins.forEach(admin -> admin.patch(message, "{'length': 4}").expect(423));
            assertThat(nginx.upstreams().stream().skip(earlier).distinct()).hasSize(1);
            assertThat(browser.cookies()).isNotEmpty().allMatch(cookie -> cookie.secure);

            boolean onFirst =
                    nginx.upstreams().get(earlier).equals(FIRST.address().getAuthority());
            (onFirst ? second : first).delete(grant).expect(204);
            assertThat(page.navigate("/" + message).status()).isEqualTo(404);
        }
    }

    @Test
    void newBrowsersAreSpreadOverBothAndGetNoMetrics() throws Exception {
        try (BrowserContext browser = newBrowser()) {
            for (int visitor = 0; visitor < 40; visitor++) {
                browser.clearCookies();
                assertThat(browser.request().get("/health/ready").status()).isEqualTo(200);
            }
            assertThat(browser.request().get("/metrics").status()).isEqualTo(404);
        }
        assertThat(nginx.upstreams())
                .contains(FIRST.address().getAuthority(), SECOND.address().getAuthority());
    }

    @Test
    void aCheckoutARevokedGrantAndARevokedTokenHoldOnTheOtherServer() {
        String grant = createEngineer();
        Caller engineer = Caller.anonymous(second.canopy()).signIn(login, PASSWORD);
        long lock = first.post("buses/" + bus + "/checkout", "").number("/id");
        Caller writer = engineer.with("If-Match", "*");

        writer.patch(message, "{'length': 4}").expect(423);
        first.with("If-Match", "*").delete("locks/" + lock).expect(204);
        writer.patch(message, "{'length': 4}").expect(200);
        first.with("If-Match", "*").delete(grant).expect(204);
        engineer.get(message).expect(404);
        engineer.at(first.canopy())
                .with("If-Match", "*")
                .delete("tokens/" + engineer.get("tokens").number("/items/0/id"))
                .expect(204);
        engineer.get("tokens").expect(401);
    }

    @Test
    void wrongPasswordsOnOneServerCountOnTheOther() {
        createEngineer();
        Caller guesser = Caller.anonymous(first.canopy()).withPassword(login, "wrong");
        assertThat(Stream.generate(() ->
                                guesser.post("tokens", "{'name': 'guess'}").status())
                        .limit(20)
                        .anyMatch(status -> status == 429))
                .isTrue();

        guesser.at(second.canopy()).post("tokens", "{'name': 'guess'}").expect(429);
    }

    @Test
    void reservationsOnBothGiveEachNumberOnceAndRevisionsKeepTheirOrder() throws Exception {
        List<Answer> reserved = Crowd.of(
                20,
                caller -> admins.get(caller % 2)
                        .post("function-codes/reserve", "{'busId': ?}", bus)
                        .expect(201));

        // Each takes the lowest free number, so the numbers tell the order of the commits.
        Map<Long, Long> revisions = new TreeMap<>();
        reserved.forEach(code -> revisions.put(
                code.number("/items/0/number"),
                first.get("function-codes/" + code.number("/items/0/id") + "/history")
                        .number("/items/0/revision")));
        assertThat(List.copyOf(revisions.values())).hasSize(20).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void twentyWritersOnBothLoseNothing() throws Exception {
        TwentyWriters.assertNoneLosesOrOverlaps(admins, messageId);
    }

    @Test
    void aRestartOfTheDatabaseIsExplainedAndNeedsNoRestartOfCanopy() throws Exception {
        createEngineer();
        try (BrowserContext browser = newBrowser()) {
            Page page = signIn(browser);
            database.stop();
            try {
                for (Caller admin : admins) {
                    assertThat(admin.get(message).expect(503).text("/detail"))
                            .contains("The database cannot be reached");
                    assertThat(admin.get("status").status()).isEqualTo(503);
                }
                assertThat(page.navigate("/" + message).status()).isEqualTo(503);
                assertThat(page.locator("main").innerText()).contains("The database cannot be reached");
                assertThat(browser.request().get("/health/ready").status()).isEqualTo(503);
                assertThat(browser.request().get("/health/live").status()).isEqualTo(200);
            } finally {
                database.start();
            }

            first.patch(message, "{'length': 2}").expect(200);
            second.get(message).expect(200).has("/length", "2");
            assertThat(page.reload().status()).isEqualTo(200);
            assertThat(page.title()).contains("Status");
        }
    }

    /** The route of the user's grant. */
    private String createEngineer() {
        long user = first.create("users", "{'login': '?', 'name': 'Engineer', 'password': '?'}", login, PASSWORD);
        return "grants/" + first.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'engineer'}", user, site);
    }

    private static BrowserContext newBrowser() {
        return chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(nginx.address())
                        .setLocale("en-US")
                        .setIgnoreHTTPSErrors(true));
    }

    private Page signIn(BrowserContext browser) {
        Page page = browser.newPage();
        page.navigate("/" + message);
        page.locator("[autocomplete=username]").fill(login);
        page.locator("[type=password]").fill(PASSWORD);
        page.locator("[type=submit]").click();
        page.waitForURL(nginx.address() + "/" + message + "**");
        return page;
    }
}
