package org.canopy.server.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One person's browser, with its own cookies, that notes every JavaScript error and CSP violation in its tabs. */
public final class BrowserSession implements AutoCloseable {
    private static final String VIOLATION = "CSP violation: ";
    private static final String REPORT_VIOLATIONS = """
            addEventListener('securitypolicyviolation', event => console.error(
                '%s' + event.violatedDirective + ' blocks ' + event.blockedURI + ' in ' + event.documentURI));
            """.formatted(VIOLATION);

    private final List<String> faults = new ArrayList<>();
    private final BrowserContext context;
    /** Stays open, since the process that runs the pages, and has compiled their scripts, would end with the last tab. */
    private final Page emptyTab;

    public BrowserSession(Browser browser, URI address) {
        context = browser.newContext(new Browser.NewContextOptions()
                .setBaseURL(address.toString())
                .setLocale("en-US")
                .setViewportSize(1400, 900));
        context.addInitScript(REPORT_VIOLATIONS);
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.text().startsWith(VIOLATION)) {
                faults.add(message.text());
            }
        });
        emptyTab = context.newPage();
    }

    public Page newPage() {
        return context.newPage();
    }

    /** Leaves only the cache. Drafts go with their tabs. */
    void reset() {
        tabs().forEach(Page::close);
        context.setOffline(false);
        context.clearCookies();
        faults.clear();
    }

    public List<String> faults() {
        // Playwright delivers events only while it is being called.
        context.cookies();
        return List.copyOf(faults);
    }

    void saveScreenshots(Path folder, String name) {
        List<Page> tabs = tabs();
        for (int i = 0; i < tabs.size(); i++) {
            tabs.get(i)
                    .screenshot(new Page.ScreenshotOptions()
                            .setFullPage(true)
                            .setPath(folder.resolve(name + "-" + i + ".png")));
        }
    }

    @Override
    public void close() {
        context.close();
    }

    private List<Page> tabs() {
        return context.pages().stream().filter(tab -> !tab.equals(emptyTab)).toList();
    }
}
