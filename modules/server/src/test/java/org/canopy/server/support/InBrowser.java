package org.canopy.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Supplies a {@link Page} parameter whose base address is the {@link SharedCanopy}. A test and its
 * {@code @BeforeEach} get the same page. The test fails on a JavaScript error or a CSP violation, and a failed test
 * leaves its tabs in {@code target/screenshots}.
 */
public final class InBrowser implements ParameterResolver, AfterTestExecutionCallback {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Page.class;
    }

    @Override
    public Page resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return store(context)
                .getOrComputeIfAbsent(Tab.class, key -> new Tab(open(context).newPage()), Tab.class)
                .page();
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        BrowserSession session = store(context).get(BrowserSession.class, BrowserSession.class);
        if (session == null) {
            return;
        }
        List<String> faults = session.faults();
        if (context.getExecutionException().isPresent() || !faults.isEmpty()) {
            session.saveScreenshots(
                    Distribution.HOME.resolveSibling("screenshots"),
                    context.getRequiredTestClass().getSimpleName() + "."
                            + context.getRequiredTestMethod().getName());
        }
        assertThat(faults).as("JavaScript errors and CSP violations").isEmpty();
    }

    private static BrowserSession open(ExtensionContext context) {
        Chromium chromium = context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(Chromium.class);
        BrowserSession session =
                new BrowserSession(chromium.browser(), SharedCanopy.of(context).address());
        store(context).put(BrowserSession.class, session);
        return session;
    }

    private static Store store(ExtensionContext context) {
        return context.getStore(Namespace.create(InBrowser.class));
    }

    // Keeps the store from closing the page, which its session does.
    private record Tab(Page page) {}
}
