package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After a request that failed, the same button works, and does its work once. */
class FailedRequestIT extends OnOwnBus {

    @BeforeEach
    void openSignals() throws Exception {
        fillBus();
        openOnBus("signals");
    }

    @ParameterizedTest
    @EnumSource
    void aFormIsSavedOnceByItsRetry(Outage outage) throws Exception {
        screen.openForm("RopeForce").type("Unit", "N");
        outage.during(screen, () -> screen.press("Save"));

        screen.press("Save");

        assertThat(screen.notes()).hasText("Saved.");
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("N");
        assertThat(historyOf("RopeForce")).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void aNewRowIsCreatedOnceByItsRetry(Outage outage) throws Exception {
        openOnBus("nodes").press("Add a row").type("Name", "Crane").key("Tab");
        outage.during(screen, () -> screen.press("Save"));

        screen.press("Save");

        assertThat(screen.notes()).hasText("Saved.");
        assertThat(screen.names()).hasCount(3);
        assertThat(api.total("nodes?name=Crane&busId=" + busId)).isOne();
    }

    @Test
    void aFormThatIsTooLargeSaysSoAndCanBeSentShorter() {
        String paste = "Or paste cells, with their headings";
        screen.drop("More")
                .follow("Import rows")
                .field(paste)
                .evaluate("area => area.value = ('a'.repeat(999) + '\\n').repeat(5300)");
        screen.press("Next");

        assertThat(screen.page().locator(".turned-away")).containsText("larger than the limit");
        assertThat(screen.page().locator(".offline")).isHidden();

        screen.type(paste, "Name\tFactor\nRopeForce\t2\n").press("Next");

        assertThat(screen.field("Field for the column Factor")).isVisible();
        assertThat(screen.page().locator(".turned-away")).isHidden();
    }

    @Test
    void aRefusalWhileTheAnswerIsWrittenLoadsThePageAgain() throws Exception {
        String login = "admin-of-bus-" + busId;
        long user =
                api.create("users", Map.of("login", login, "name", login, "password", PASSWORD, "systemAdmin", true));
        screen.dropSession().open("/sign-in").enterCredentials(login, PASSWORD).open("/security-log");
        api.patch("users/" + user, Map.of("systemAdmin", false));

        screen.page().locator(".ui-sortable-column").first().click();

        assertThat(screen.heading()).hasText("Not allowed");
    }

    @Test
    void aReservationThatDidArriveIsNotMadeAgain() throws Exception {
        openOnBus("reserve").type("How many", "3");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Reserve"));

        screen.press("Reserve");

        assertThat(screen.rows("list")).hasCount(3);
        assertThat(api.total("function-codes?busId=" + busId)).isEqualTo(3);
    }

    @Test
    void aReloadDoesNotOfferAgainWhatDidArrive() {
        openOnBus("reserve").type("How many", "3");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Reserve"));
        screen.page().onDialog(question -> question.accept());

        screen.reload().page().waitForFunction("() => sessionStorage.length === 0");

        assertThat(screen.notes()).containsText("Reserved for you");
        assertThat(screen.field("How many")).not().hasValue("3");
    }

    @Test
    void aReloadOffersAgainWhatDidNotArrive() {
        openOnBus("reserve").type("How many", "3");
        Outage.NETWORK_CUT.during(screen, () -> screen.press("Reserve"));
        screen.page().onDialog(question -> question.accept());

        assertThat(screen.reload().field("How many")).hasValue("3");
    }

    @Test
    void aNewSessionWarnsThatWhatGotNoAnswerMayHaveArrived() {
        openOnBus("reserve").type("How many", "3");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Reserve"));

        screen.dropSession().press("Reserve");
        signInAgain();

        assertThat(screen.field("How many")).hasValue("3");
        assertThat(screen.notes()).containsText(new String[] {"may have arrived", "filled in again"});
        screen.page().onDialog(question -> question.accept());
        assertThat(screen.reload().notes()).containsText(new String[] {"may have arrived", "filled in again"});
        assertThat(screen.press("Reserve").notes()).containsText("Reserved for you");
    }

    @Test
    void aSessionFromAnotherTabWarnsTooAlsoIfNothingWasTyped() {
        openOnBus("reserve");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Reserve"));
        new Screen(screen.page().context().newPage()).signInAnew(canopy, "engineer");

        screen.press("Reserve");

        assertThat(screen.notes()).containsText(new String[] {"may have arrived"});
    }

    @Test
    void aRequestThatWasOnlySentOnToSignInLeavesNoDoubt() {
        openOnBus("reserve").type("How many", "3").dropSession().press("Reserve");
        signInAgain();

        assertThat(screen.field("How many")).hasValue("3");
        assertThat(screen.notes()).hasCount(1);
    }

    @Test
    void aRetryWithOtherTicksIsToldThatItGotTheEarlierAnswer() {
        screen.tick("Tick RopeForce");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Edit selection"));

        screen.tick("Tick RopeLength").press("Edit selection");

        assertThat(screen.page().locator(".overtaken")).isVisible();
    }

    @Test
    void theRetryOfATranslationDoesNotGoIntoTheNextRow() throws Exception {
        someoneChanges("RopeLength", Map.of("description", Map.of("en", "Rope paid out")));
        openOnBus("translations?language=de")
                .follow("Edit RopeForce in the row")
                .keys("Zug");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));

        screen.press("Save");

        assertThat(screen.field("Description (English)")).hasValue("Rope paid out");
        assertThat(signal("RopeLength").get("description").toString()).isEqualTo("{\"en\":\"Rope paid out\"}");
    }

    @Test
    void aConflictWhoseAnswerWasLostIsShownByTheRetry() throws Exception {
        screen.openForm("RopeForce").type("Unit", "N");
        someoneChanges("RopeForce", Map.of("unit", "t"));
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));

        screen.press("Save");

        assertThat(screen.refusal()).containsText("Unit: Was changed from kN to t.");
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("t");
    }

    @Test
    void whatIsTypedAfterASaveThatDidArriveIsKeptForTheSavedRecord() throws Exception {
        openOnBus("nodes/new").type("Name", "Crane").key("Tab");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));

        screen.type("Description (English)", "On the roof").press("Save");

        assertThat(screen.heading()).hasText("Node Crane");
        assertThat(screen.page().locator(".kept")).containsText("On the roof");
        screen.follow("Continue editing").press("Save");
        assertThat(api.get("nodes?name=Crane&busId=" + busId).findValuesAsText("en"))
                .containsExactly("On the roof");
    }

    @Test
    void whatIsTypedAfterARefusalThatWasLostStaysInTheForm() {
        screen.openForm("RopeLength").type("Start bit (DBC)", "12");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));

        screen.type("Unit", "cm").press("Save");

        assertThat(screen.refusal()).containsText("the input is not valid");
        assertThat(screen.field("Unit")).hasValue("cm");
        assertThat(screen.field("Start bit (DBC)")).hasValue("12");
        screen.page().onDialog(question -> question.accept());
        assertThat(screen.reload().field("Unit")).hasValue("cm");
    }

    @Test
    void whatIsTypedWhileASaveIsUnderWayLeavesItsConflictInSight() throws Exception {
        screen.openForm("RopeForce").type("Unit", "N");
        someoneChanges("RopeForce", Map.of("unit", "t"));

        saveWhileTyping("Offset", "7");

        assertThat(screen.refusal()).containsText("Unit: Was changed from kN to t.");
        assertThat(screen.field("Offset")).hasValue("7");
        screen.press("Save");
        assertThat(signal("RopeForce").path("offset").asInt()).isEqualTo(7);
    }

    @Test
    void whatIsTypedWhileASaveIsUnderWayDoesNotReplaceAColleaguesValueUnseen() throws Exception {
        screen.openForm("RopeForce").type("Unit", "N");
        someoneChanges("RopeForce", Map.of("offset", 5));

        saveWhileTyping("Offset", "7");

        assertThat(screen.field("Offset")).hasValue("7");
        assertThat(screen.press("Save").refusal()).containsText("Offset: Was changed from 0 to 5.");
        assertThat(signal("RopeForce").path("offset").asInt()).isEqualTo(5);
    }

    @Test
    void cancellingARowWhoseSaveDidArriveSaysSo() {
        screen.follow("Edit RopeForce in the row").type("Unit", "N");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));

        screen.press("Cancel");

        assertThat(screen.notes()).containsText(new String[] {"Saved.", "had arrived after all"});
    }

    @Test
    void everyStepOfEditingASelectionCanBeTriedAgain() throws Exception {
        screen.tick("Tick RopeForce").tick("Tick RopeLength");
        Outage.NETWORK_CUT.during(screen, () -> screen.press("Edit selection"));
        assertThat(screen.page().locator(".ui-dialog:visible")).hasCount(0);
        screen.press("Edit selection").select("Field", "Unit").type("Unit", "t");
        Outage.PROXY_SAYS_502.during(screen, () -> screen.press("Preview"));
        screen.press("Preview");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));

        screen.press("Save");

        assertThat(screen.notes()).hasText("Signals changed: 2");
        assertThat(historyOf("RopeLength")).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"NETWORK_CUT", "ANSWER_LOST"})
    void anUndoIsDoneOnceByItsRetry(Outage outage) throws Exception {
        someoneChanges("RopeForce", Map.of("unit", "t"));
        openOnBus("undo?revert=" + historyOf("RopeForce").at("/0/revision"));
        Locator confirm = screen.page().locator("#undo .default");
        outage.during(screen, () -> screen.click(confirm));

        screen.click(confirm);

        assertThat(screen.page().locator(".note.good")).isVisible();
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("kN");
        assertThat(historyOf("RopeForce")).hasSize(3);
    }

    private void saveWhileTyping(String field, String text) {
        screen.page()
                .route(
                        "**/edit?*",
                        route -> {
                            screen.field(field).fill(text);
                            route.resume();
                        },
                        new Page.RouteOptions().setTimes(1));
        screen.press("Save");
    }
}
