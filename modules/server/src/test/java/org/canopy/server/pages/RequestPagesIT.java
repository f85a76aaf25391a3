package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RequestPagesIT extends OnOwnBus {

    @BeforeEach
    void fill() throws Exception {
        fillBus();
    }

    @Test
    void aReaderProposesAFile() throws Exception {
        signInAsNew("reader");
        screen.open("/buses/" + busId)
                .follow("Propose a change")
                .type("Title", "From the supplier")
                .press("Start with a file …");

        screen.upload("winch.dbc", DBC.replace("RopeLength : 16", "RopeLength : 24"));
        screen.click(screen.page().locator("#import .primary"));
        screen.page().waitForURL(address -> !address.contains("/import"));
        screen.follow("Go to the request");

        assertThat(screen.rows("list")).containsText("RopeLength");
        assertThat(screen.rows("list").locator(".small-bits").first()).isVisible();
        assertThat(signal("RopeLength").get("startBit").asInt()).isEqualTo(16);
    }

    @Test
    void anImportThatIsRefusedIsCarriedIntoARequest() throws Exception {
        protect();
        openOnBus("import").upload("winch.dbc", DBC.replace("kN", "daN"));
        screen.click(screen.page().locator("#import .primary"));

        assertThat(carry().rows("list")).containsText("daN");
    }

    @Test
    void aDeletionAndAnUndoAreCarriedToo() throws Exception {
        someoneChanges("RopeForce", Map.of("unit", "t"));
        protect();

        screen.open("/signals/" + signal("Direction").get("id")).press("Delete").press("Delete");
        assertThat(carry().rows("list")).containsText("Direction");

        screen.open("/undo?bus=" + busId + "&revert=" + historyOf("RopeForce").at("/0/revision"))
                .click(screen.page().locator("main .primary").first());
        assertThat(carry().rows("list")).containsText("kN");
    }

    @Test
    void aSecondEditJoinsTheRequestAndACommentBesideItIsKept() throws Exception {
        protect();
        openOnBus("signals").openForm("RopeForce").type("Unit", "t").press("Save");
        String request = carry().heading().innerText();

        screen.open("/signals/" + signal("RopeLength").get("id"))
                .type("Your comment", "Still needed?")
                .press("Delete")
                .press("Delete");
        screen.click(screen.page().locator("dialog[open] .carry")).press("Or add it to " + request);

        assertThat(screen.rows("list")).hasCount(2);
        assertThat(screen.page().locator(".note.kept")).containsText("Still needed?");
    }

    @Test
    void inADraftTheSearchStaysThereAndRecordsOfOtherBusesCanBeCopiedIn() throws Exception {
        long request = api.create("change-requests", Map.of("busId", busId, "title", "Units"));
        long draft = api.get("change-requests/" + request).get("draftBusId").asLong();
        signInAsNew("reader");

        assertThat(screen.open("/search?q=RopeForce&bus=" + draft)
                        .follow("RopeForce")
                        .page()
                        .locator(".in-draft"))
                .isVisible();
        screen.open("/nodes/" + idOf("nodes?name=FoamUnit"))
                .press("Copy to another bus")
                .select("Target bus", "Draft of #" + request + " Units")
                .press("Preview");
        screen.click(screen.page().locator(".ui-dialog:visible .primary"));

        assertThat(api.total("nodes?name=FoamUnit&busId=" + draft)).isOne();
    }

    @Test
    void aFormInADraftThatHasEndedLeadsToItsRequestAndKeepsWhatWasTyped() throws Exception {
        long request = api.create("change-requests", Map.of("busId", busId, "title", "Units"));
        screen.open("/signals?bus=" + api.get("change-requests/" + request).get("draftBusId"))
                .openForm("RopeForce")
                .type("Unit", "tons");
        Caller.admin(canopy).post("change-requests/" + request + "/close", "{}").expect(200);

        assertThat(screen.press("Save").heading()).containsText("Units");
        assertThat(screen.notes()).containsText(new String[] {"This draft is gone", "tons"});
    }

    @Test
    void changingTheTitleAsksNothingAndKeepsATypedComment() throws Exception {
        signInAsNew("reader");
        openOnBus("change-requests/new")
                .type("Title", "First")
                .press("Start the request")
                .follow("Go to the request");
        List<String> questions = new ArrayList<>();
        screen.page().onDialog(dialog -> {
            questions.add(dialog.type());
            dialog.accept();
        });

        screen.type("Your comment", "Half a thought")
                .drop("Edit the title")
                .type("Title", "Second")
                .press("Save");

        assertThat(screen.heading()).containsText("Second");
        assertThat(screen.field("Your comment")).hasValue("Half a thought");
        assertThat(questions).isEmpty();
    }

    @Test
    void whoeverDeclinesTheOfferStillHasWhatTheyTyped() throws Exception {
        protect();
        openOnBus("signals")
                .openForm("RopeForce")
                .type("Unit", "t")
                .press("Save")
                .press("Not now");

        assertThat(screen.refusal()).containsText("is protected");
        assertThat(screen.field("Unit")).hasValue("t");
    }

    @Test
    void conflictsAreDecidedSideBySide() throws Exception {
        long request = api.create("change-requests", Map.of("busId", busId, "title", "Units"));
        long draft = api.get("change-requests/" + request).get("draftBusId").asLong();
        api.patch("signals/" + idOf("signals?name=RopeForce&busId=" + draft), Map.of("unit", "t"));
        someoneChanges("RopeForce", Map.of("unit", "N", "factor", "2"));

        screen.open("/change-requests/" + request).press("Bring up to date");
        assertThat(screen.refusal()).containsText("Conflicts that need your choice: 1");
        screen.option("Take the draft's: t").press("Bring up to date");

        assertThat(screen.notes()).containsText("The draft is up to date.");
        assertThat(new String(api.exportDbc(draft), UTF_8)).contains("(2,0) [0|500] \"t\"");
    }

    @Test
    void theWatcherOfANodeFindsWhatBreaksItAtTheTopOfTheInbox() throws Exception {
        signInAsNew("reader");
        screen.open("/nodes/" + idOf("nodes?name=Panel&busId=" + busId)).press("Watch");
        someoneChanges("RopeForce", Map.of("factor", "2"));
        someoneChanges("RopeLength", Map.of("description", Map.of("en", "Paid out")));

        Locator notices = screen.reload().follow("Inbox, unread: 2").page().locator(".inbox li.new");
        assertThat(notices).containsText(new String[] {"made a breaking change", "RopeLength"});
        assertThat(screen.click(notices.first().locator("a")).heading()).containsText("Revision");
        screen.follow("Inbox, unread: 1").press("Mark all as read").follow("Stop watching");
        assertThat(screen.page().locator(".inbox li.new, #watches")).hasCount(0);
    }

    @Test
    void aCommentOnASignalOutlastsAReloadAndStaysText() throws Exception {
        screen.open("/signals/" + signal("RopeForce").get("id"))
                .type("Your comment", "<i>Why</i> #{1 + 1}?")
                .page()
                .onDialog(Dialog::accept);

        assertThat(screen.reload().field("Your comment")).hasValue("<i>Why</i> #{1 + 1}?");
        screen.press("Comment").follow("Reply").type("Your comment", "Because").press("Comment");

        assertThat(screen.reload().page().locator(".thread .text"))
                .hasText(new String[] {"<i>Why</i> #{1 + 1}?", "Because"});
    }

    @Test
    void theDemoHasAnOpenRequest() {
        screen.open("/change-requests?q=concentrate").follow("Make room for the foam concentrate's temperature");

        assertThat(screen.page().locator(".request .badge").first()).hasText("In review");
        assertThat(screen.rows("list")).containsText(new String[] {"FlushingNeeded", "ConcentrateTemperature"});
    }

    private void protect() throws Exception {
        api.patch("buses/" + busId, Map.of("reviewRequired", true));
    }

    private Screen carry() {
        return screen.click(screen.page().locator("dialog[open] .carry"))
                .type("Title", "Carried")
                .press("Start the request");
    }
}
