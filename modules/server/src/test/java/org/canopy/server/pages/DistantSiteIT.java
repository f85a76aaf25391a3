package org.canopy.server.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import java.util.List;
import org.canopy.server.support.BrowserSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a slow line has to carry. */
class DistantSiteIT extends OnOwnBus {

    @BeforeEach
    void openSignals() throws Exception {
        fillBus();
        openOnBus("signals");
    }

    @Test
    void withAWarmCacheAPageIsOneCompressedAnswer() {
        // Other tests have filled the shared cache with more than the first page needs.
        try (BrowserSession own = new BrowserSession(screen.page().context().browser(), canopy.address())) {
            screen = new Screen(own.newPage()).signIn(canopy, "engineer");
            openOnBus("signals");

            Response page = screen.page()
                    .waitForResponse(answer -> answer.request().isNavigationRequest(), () -> screen.follow("Messages"));

            assertThat(page.headerValue("Content-Encoding")).isEqualTo("gzip");
            assertThat(requestsOverTheLine()).isEmpty();
            assertThat(own.faults()).isEmpty();
        }
    }

    @Test
    void stylesAndScriptsAreKeptForAWeek() {
        for (Locator file :
                screen.page().locator("script[src], link[rel=stylesheet]").all()) {
            String address = (String) file.evaluate("file => file.src ?? file.href");
            assertThat(screen.page().request().get(address).headers())
                    .as(address)
                    .containsEntry("cache-control", "max-age=604800");
            assertThat(address).as("a new version has a new address").contains("v=");
        }
    }

    @Test
    void eachTableActionIsOneRequest() {
        List<Runnable> actions = List.of(
                () -> screen.click(screen.page().locator("th").getByText("Factor")),
                () -> screen.search("rope"),
                () -> screen.follow("Details of RopeForce"),
                () -> screen.press("Filter"),
                () -> screen.follow("Edit RopeForce in the row"),
                () -> screen.press("Save"),
                () -> screen.follow("Delete RopeForce"));
        for (Runnable action : actions) {
            screen.page().evaluate("performance.clearResourceTimings()");
            action.run();
            assertThat(requestsOverTheLine())
                    .filteredOn(address -> !address.contains("jakarta.faces.resource"))
                    .as("action " + actions.indexOf(action))
                    .hasSize(1);
        }
    }

    private List<String> requestsOverTheLine() {
        Object names = screen.page()
                .evaluate(
                        "performance.getEntriesByType('resource').filter(entry => entry.transferSize).map(entry => entry.name)");
        return ((List<?>) names).stream().map(String::valueOf).toList();
    }
}
