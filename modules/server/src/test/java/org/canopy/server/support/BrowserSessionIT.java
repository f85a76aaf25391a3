package org.canopy.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The browser tests trust this to notice faults, so it is shown some. */
class BrowserSessionIT {
    @AutoClose
    private static Chromium chromium;

    @AutoClose
    private final BrowserSession session = new BrowserSession(chromium.browser(), URI.create("http://127.0.0.1/"));

    @BeforeAll
    static void launch() throws Exception {
        chromium = new Chromium();
    }

    @Test
    void noticesAJavaScriptError() {
        show("<script>throw new Error('broken')</script>");
        assertThat(session.faults()).singleElement().asString().contains("broken");
    }

    @Test
    void noticesACspViolation() {
        show("<meta http-equiv=Content-Security-Policy content=\"script-src 'none'\"><script>1</script>");
        assertThat(session.faults()).singleElement().asString().contains("script-src");
    }

    @Test
    void aResetLeavesNothingOfTheLastTest() {
        Page last = show("<script>throw new Error('broken')</script>");
        last.context().addCookies(List.of(new Cookie("language", "de").setUrl("http://127.0.0.1/")));
        last.context().setOffline(true);

        session.reset();

        Page next = session.newPage();
        assertThat(last.isClosed()).isTrue();
        assertThat(next.context().cookies()).isEmpty();
        assertThat(next.evaluate("navigator.onLine")).isEqualTo(true);
        assertThat(session.faults()).isEmpty();
    }

    private Page show(String html) {
        Page page = session.newPage();
        page.navigate("data:text/html," + html);
        page.context().waitForCondition(() -> !session.faults().isEmpty());
        return page;
    }
}
