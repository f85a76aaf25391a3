package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What someone typed is saved, or they are told. */
class NothingLostIT extends OnOwnBus {

    @BeforeEach
    void openSignals() throws IOException, InterruptedException {
        fillBus();
        openOnBus("signals");
    }

    @Test
    void aHalfTypedReferenceIsRefusedAndAWholeNameIsTaken() throws Exception {
        screen.follow("Duplicate RopeForce")
                .type("Name", "Brake")
                .type("Start bit (DBC)", "8")
                .type("Length (bits)", "1");
        screen.type("Message", "WinchReq").type("Receivers", "Win").press("Save");
        assertThat(screen.errorOf("Message")).containsText("WinchReq");
        assertThat(screen.errorOf("Receivers")).containsText("Win is not");

        screen.type("Message", "WinchRequest")
                .click(screen.page().locator(".ui-autocomplete-token-icon").last());
        screen.type("Receivers", "Winch").press("Save");

        assertThat(screen.page().locator(".facts")).containsText("Panel, Winch");
        assertThat(signal("Brake").path("messageId"))
                .isEqualTo(signal("Direction").path("messageId"));
    }

    @Test
    void afterAConflictTheFirstValueCanBeTypedBack() throws Exception {
        screen.openForm("RopeForce").type("Unit", "N");
        someoneChangesTheUnit();

        screen.press("Save").type("Unit", "kN").press("Save");

        assertThat(screen.heading()).hasText("Signal RopeForce");
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("kN");
    }

    @Test
    void aDeletionThatWasOvertakenShowsTheChangeAndCanGoOn() throws Exception {
        someoneChangesTheUnit();

        screen.follow("Delete RopeForce").press("Delete");
        assertThat(screen.notes()).containsText("Was changed from kN to t");

        assertThat(screen.press("Delete").notes()).containsText("RopeForce was deleted");
    }

    @Test
    void aFormGetsItsInputBackAfterTheSessionEnded() throws Exception {
        screen.openForm("RopeForce").type("Unit", "N").tick("Signed").type("Reason", "Late");
        screen.dropSession();

        screen.press("Save").enterCredentials("engineer", canopy.password("engineer"));
        assertThat(screen.notes()).containsText("filled in again");
        screen.press("Save");

        assertThat(screen.rows("detail").first().locator("ins")).hasText(new String[] {"Yes", "N"});
        assertThat(screen.rows("detail").first()).containsText("Late");
    }

    @Test
    void leavingAChangedFormAsksFirst() {
        List<String> questions = new ArrayList<>();
        screen.page().onDialog(question -> {
            questions.add(question.type());
            question.accept();
        });

        screen.openForm("RopeForce")
                .type("Unit", "N")
                .follow("Cancel")
                .follow("Edit")
                .type("Unit", "N")
                .press("Save");
        assertThat(screen.heading()).hasText("Signal RopeForce");
        assertThat(questions).isEmpty();

        screen.follow("Edit").type("Unit", "t").follow("Nodes");
        assertThat(questions).containsExactly("beforeunload");
    }

    @Test
    void whileARowIsEditedNothingThatWouldRedrawItCanBeReached() {
        Locator unreachable = screen.page().locator("[inert]");
        openOnBus("messages").follow("Details of WinchStatus").follow("Edit RopeForce in the row");

        assertThat(unreachable.and(screen.page().locator("#list, #tabs, #detail :is(thead, .ui-paginator)")))
                .hasCount(4);
        screen.press("Cancel");
        assertThat(unreachable).hasCount(0);
    }

    @Test
    void twoLabelsForOneValueAreRefused() {
        screen.openForm("Direction").type("Value labels", "0 = Stop\n0 = Halt").press("Save");

        assertThat(screen.errorOf("Value labels")).containsText("twice");
    }

    private void someoneChangesTheUnit() throws IOException, InterruptedException {
        api.breakLocks(busId);
        api.importDbc(busId, DBC.replace("\"kN\"", "\"t\"").getBytes(StandardCharsets.UTF_8));
    }
}
