package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LockPagesIT extends OnOwnBus {

    @AutoClose
    private BrowserContext elsewhere;

    private Screen colleague;
    private String signal;

    @BeforeEach
    void openSecondBrowser() throws Exception {
        fillBus();
        signal = "/signals/" + signal("RopeForce").get("id");
        elsewhere = screen.page()
                .context()
                .browser()
                .newContext(new com.microsoft.playwright.Browser.NewContextOptions().setBaseURL(canopy.url("/")));
        colleague = new Screen(elsewhere.newPage()).signIn(canopy, "site-admin");
    }

    @Test
    void savingCancellingLeavingAndSigningOutEachFreeTheRecord() {
        List<Runnable> ends = List.of(
                () -> screen.type("Unit", "t").press("Save"),
                () -> screen.follow("Cancel"),
                () -> screen.open("/"),
                () -> screen.drop("Demo engineer").follow("Sign out"));
        for (Runnable end : ends) {
            screen.open(signal + "/edit");
            assertThat(colleague.open(signal + "/edit").notes())
                    .containsText(
                            new String[] {"cannot be opened", "Demo engineer has been editing signal RopeForce since"});
            end.run();
            awaitNoLock();
        }
    }

    @Test
    void aRowThatIsEditedShowsALockToOthers() {
        colleague.open("/signals?bus=" + busId);
        openOnBus("signals").follow("Edit RopeForce in the row");

        assertThat(colleague.follow("Edit RopeForce in the row").notes())
                .containsText("Demo engineer has been editing");
        assertThat(colleague.named(AriaRole.LINK, "Locked by Demo engineer")).isVisible();
        assertThat(colleague.named(AriaRole.LINK, "Delete RopeForce")).hasCount(0);

        screen.press("Cancel");
        assertThat(colleague.open("/signals?bus=" + busId).named(AriaRole.LINK, "Delete RopeForce"))
                .isVisible();
    }

    @Test
    void aBusIsCheckedOutSeenByOthersAndBroken() throws Exception {
        screen.open("/buses/" + busId)
                .drop("Check out")
                .type("Reason", "New winch")
                .press("Check out now");
        assertThat(screen.named(AriaRole.BUTTON, "Check in")).isVisible();

        assertThat(colleague.open("/signals?bus=" + busId).notes()).containsText("checked out by Demo engineer");
        assertThat(colleague.named(AriaRole.LINK, "Create signal")).hasCount(0);

        colleague
                .open("/locks?q=New+winch")
                .follow("Bus " + busName)
                .drop("Break the lock")
                .type("Reason", "On holiday")
                .press("Break it now");
        assertThat(colleague.notes()).hasCount(0);
        assertThat(screen.signIn(canopy, "admin")
                        .open("/security-log?q=On+holiday")
                        .rows("list")
                        .first())
                .containsText(busName);
    }

    @Test
    void aMarkedCatalogIsLockedAsAWhole() {
        screen.signIn(canopy, "admin").open("/pin-labels").press("Allow one editor at a time");
        try {
            colleague.open("/pin-labels").press("Add a row");
            assertThat(screen.open("/pin-labels").notes()).containsText("has been editing the catalog Pin labels");
            assertThat(screen.named(AriaRole.LINK, "Edit SERIES in the row")).hasCount(0);

            colleague.press("Cancel");
            assertThat(screen.open("/pin-labels").named(AriaRole.LINK, "Edit SERIES in the row"))
                    .isVisible();
        } finally {
            screen.open("/pin-labels").press("Allow several editors");
        }
    }

    /** A page that is left tells the server on its way out, so that takes a moment. */
    private void awaitNoLock() {
        colleague.page().waitForCondition(() -> colleague.open(signal).notes().count() == 0);
        assertThat(colleague.named(AriaRole.LINK, "Edit")).isVisible();
    }
}
