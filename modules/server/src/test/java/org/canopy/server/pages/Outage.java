package org.canopy.server.pages;

import com.microsoft.playwright.Route;
import java.util.function.Consumer;

/** The ways in which a page's request fails. */
enum Outage {
    NETWORK_CUT(route -> route.abort("internetdisconnected")),
    PROXY_SAYS_502(
            route -> route.fulfill(new Route.FulfillOptions().setStatus(502).setBody("<h1>Bad Gateway</h1>"))),
    /** The server does the work, and the browser never hears of it. */
    ANSWER_LOST(route -> {
        route.fetch();
        route.abort("connectionreset");
    });

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
    private final Consumer<Route> failure;

    Outage(Consumer<Route> failure) {
        this.failure = failure;
    }

    /** Lasts until the page has said that Canopy does not answer. */
    void during(Screen screen, Runnable step) {
        screen.page().route("**", route -> {
            boolean ofPage = route.request().method().equals("POST")
                    && !route.request().url().contains("/leases/");
            if (ofPage) {
                failure.accept(route);
            } else {
                route.resume();
            }
        });
        step.run();
        screen.page().locator(".offline").waitFor();
        screen.settle().page().unrouteAll();
    }
}
