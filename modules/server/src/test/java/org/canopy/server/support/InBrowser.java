package org.canopy.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.net.URI;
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
 *
 * <p>Each test begins with a new tab and no cookies. The tests share the browser's cache, since filling it costs as much
 * as several pages.
 */
public final class InBrowser implements ParameterResolver, AfterTestExecutionCallback {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Page.class;
    }

    @Override
    public Page resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return store(context)
                .getOrComputeIfAbsent(Visit.class, key -> Visit.in(sharedSession(context)), Visit.class)
                .page();
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        Visit visit = store(context).get(Visit.class, Visit.class);
        if (visit == null) {
            return;
        }
        List<String> faults = visit.session().faults();
        if (context.getExecutionException().isPresent() || !faults.isEmpty()) {
            visit.session()
                    .saveScreenshots(
                            Distribution.HOME.resolveSibling("screenshots"),
                            context.getRequiredTestClass().getSimpleName() + "."
                                    + context.getRequiredTestMethod().getName());
        }
        assertThat(faults).as("JavaScript errors and CSP violations").isEmpty();
    }

    private static BrowserSession sharedSession(ExtensionContext context) {
        Store shared = context.getRoot().getStore(Namespace.GLOBAL);
        Chromium chromium = shared.getOrComputeIfAbsent(Chromium.class);
        URI address = SharedCanopy.of(context).address();
        return shared.getOrComputeIfAbsent(
                BrowserSession.class, key -> new BrowserSession(chromium.browser(), address), BrowserSession.class);
    }

    private static Store store(ExtensionContext context) {
        return context.getStore(Namespace.create(InBrowser.class));
    }

    /** One test's use of the browser. JUnit closes it after the test, however that ends. */
    private record Visit(BrowserSession session, Page page) implements AutoCloseable {
        static Visit in(BrowserSession session) {
            return new Visit(session, session.newPage());
        }

        @Override
        public void close() {
            session.reset();
        }
    }
}
