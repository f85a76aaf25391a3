package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The layout editor saves the signal and the bits that the user sees, whatever else happens. */
class LayoutSafetyIT extends OnLayout {

    @Test
    void aLinkToOneSignalDoesNotCatchWhatIsDoneToAnother() throws Exception {
        screen.open("/signals/" + signal("Rope").get("id")).follow("Show in the layout");

        drag(on(5), on(13));
        drag(on(56), on(56));

        assertThat(status()).hasText("New signal");
        assertExported("SG_ Force : 15|6@0+", "SG_ Rope : 32|8@1+");
    }

    @Test
    void noParameterOfTheAddressReachesACommand() throws Exception {
        String rope = signal("Rope").get("id").asText();
        screen.open(screen.page().url() + "?start=48&length=1&allMatching=on&row=" + rope + "&ticked=" + rope);

        screen.click(piecesOf("Force")).tick("Tick Force").press("Delete selection");
        assertThat(screen.page().locator(".ui-dialog .question:visible")).not().containsText("Rope");
        screen.press("Cancel").follow("Edit Force in the row");

        assertThat(screen.page().locator(".edited").getByLabel("Name")).hasValue("Force");
        assertExported("SG_ Force : 7|6@0+");
    }

    @Test
    void thePictureFollowsAnEditInTheListAndKeepsWhatItsFormHas() throws Exception {
        screen.click(piecesOf("Force")).type("Name", "Pull").follow("Edit Rope in the row");
        screen.page().locator(".edited").getByLabel("Start bit (DBC)").fill("40");
        screen.click(screen.page().locator(".editor .default"));

        assertThat(piecesOf("Rope")).hasAttribute("data-start", "40");
        drag(on(43), on(51));
        assertThat(status()).containsText("Saved. Rope: start bit 48");
        screen.press("Save");
        assertExported("SG_ Pull : 7|6@0+", "SG_ Rope : 48|8@1+");
    }

    @Test
    void draggedBitsStayWhereTheyAreInTheOtherByteOrder() throws Exception {
        open("Paged");
        drag(on(16), on(31));
        screen.keys("Stops").option("Motorola");
        assertThat(screen.field("Start bit (DBC)")).hasValue("23");
        screen.press("Save");

        screen.click(piecesOf("Hours")).option("Motorola").press("Save");

        assertExported("SG_ Stops m1 : 23|16@0+", "SG_ Hours m1 : 15|8@0+");
    }

    @Test
    void bitsThatTheOtherOrderCannotHaveAreMarkedBeforeTheyAreSaved() throws Exception {
        open("Paged");
        drag(on(16), on(27));

        screen.option("Motorola");

        assertThat(status()).containsText("cannot lie on the same bits");
        assertThat(screen.page().locator(".planned")).hasText("23 22 21 20 19 18 17 16 31 30 29 28".split(" "));
        assertThat(screen.option("Intel").field("Start bit (DBC)")).hasValue("16");
    }

    @Test
    void aStartBitThatWasTypedIsNotTurned() throws Exception {
        screen.click(piecesOf("Rope"))
                .type("Start bit (DBC)", "43")
                .option("Motorola")
                .press("Save");

        assertExported("SG_ Rope : 43|8@0+");
    }

    @Test
    void aReasonIsForOneChange() throws Exception {
        screen.type("Reason", "Room for the brake");
        drag(on(35), on(43));
        drag(on(43), on(51));

        assertThat(historyOf("Rope").findValuesAsText("reason")).containsExactly("", "Room for the brake", "");
    }

    @ParameterizedTest
    @EnumSource
    void aDragAndTheFormCanBeTriedAgain(Outage outage) throws Exception {
        outage.during(screen, () -> drag(on(35), on(43)));
        drag(on(35), on(43));
        assertThat(status()).containsText("Saved. Rope: start bit 40");

        screen.press("Add a signal").type("Name", "Brake");
        outage.during(screen, () -> screen.press("Save"));
        screen.press("Save");

        assertThat(status()).containsText("Saved. Brake");
        assertThat(screen.notes()).hasCount(0);
        assertThat(historyOf("Rope")).hasSize(2);
        assertThat(historyOf("Brake")).hasSize(1);
    }

    @Test
    void theFormOutlastsTheSessionAndMeetsWhatAColleagueHasSaved() throws Exception {
        screen.click(piecesOf("Rope"))
                .type("Name", "Cable")
                .type("Length (bits)", "10")
                .dropSession();
        someoneChanges("Rope", Map.of("startBit", 40, "length", 12));
        screen.press("Save");
        signInAgain();

        screen.press("Save");

        assertThat(screen.page().locator(".clashes tbody tr > *"))
                .hasText(new String[] {"Length (bits)", "8", "12", "10", "Take theirs"});
        assertExported("SG_ Rope : 40|12@1+");
        screen.press("Save");
        assertExported("SG_ Cable : 40|10@1+");
    }

    @Test
    void aConflictOutlastsADragAndTheSession() throws Exception {
        screen.click(piecesOf("Rope")).type("Name", "Cable");
        someoneChanges("Rope", Map.of("name", "Wire"));
        screen.press("Save");
        drag(on(35), on(43));

        screen.dropSession().press("Save");
        signInAgain();

        assertThat(screen.page().locator(".clashes tbody tr > *"))
                .hasText(new String[] {"Name", "Rope", "Wire", "Cable", "Take theirs"});
        assertExported("SG_ Wire : 40|8@1+");
    }

    @Test
    void aNewSignalOutlastsTheSessionWithItsBitsAndItsMultiplexorValue() throws Exception {
        open("Paged");
        screen.select("Page", "2 = Counters");
        drag(on(16), on(27));
        screen.keys("Stops").dropSession().press("Save");
        signInAgain();

        screen.press("Save");

        assertExported("SG_ Stops m2 : 16|12@1+");
    }

    @Test
    void aDragThatComesSecondNamesWhatChangedAndHidesNoConflictFromTheForm() throws Exception {
        screen.click(piecesOf("Rope")).type("Name", "Cable");
        someoneChanges("Rope", Map.of("name", "Wire"));

        drag(on(35), on(43));
        assertThat(screen.notes()).containsText("Name: Was changed from Rope to Wire.");
        screen.press("Save");

        assertThat(screen.page().locator(".clashes")).containsText("Wire");
        assertExported("SG_ Wire : 32|8@1+");
    }

    @Test
    void aTypedNameWaitsWhileAnotherSignalIsLookedAt() {
        screen.click(piecesOf("Rope")).type("Name", "Cable").click(piecesOf("Force"));
        assertThat(screen.notes()).containsText("Cable");

        assertThat(screen.click(piecesOf("Rope")).field("Name")).hasValue("Cable");

        assertThat(screen.key("Escape").notes()).hasCount(0);
    }

    @Test
    void aNameThatWaitedGoesWithTheBitsThatWereDraggedLast() throws Exception {
        drag(on(23), on(16));
        screen.keys("Brake").click(piecesOf("Rope"));

        drag(on(55), on(52));

        assertThat(screen.field("Name")).hasValue("Brake");
        screen.press("Save");
        assertExported("SG_ Brake : 55|4@0+");
    }

    @Test
    void aReasonThatADragHasUsedDoesNotComeBackWithAnotherSignal() throws Exception {
        screen.click(piecesOf("Rope")).type("Reason", "For the force");
        drag(on(5), on(13));
        assertThat(screen.notes()).hasCount(0);

        drag(on(35), on(43));

        assertThat(screen.field("Reason")).isEmpty();
        assertThat(historyOf("Force").at("/0/reason").asText()).isEqualTo("For the force");
    }

    @Test
    void aTurnedSignalCanBeDraggedAndTurnedBackAfterAReload() throws Exception {
        screen.click(piecesOf("Rope")).option("Motorola");
        drag(on(35), on(43));
        assertThat(screen.field("Start bit (DBC)")).hasValue("47");
        screen.page().onDialog(question -> question.accept());

        screen.reload().option("Intel").press("Save");

        assertExported("SG_ Rope : 40|8@1+");
    }

    @Test
    void aStartBitThatWasTypedAfterTurningOutlastsTheSession() throws Exception {
        screen.click(piecesOf("Rope")).option("Motorola").type("Start bit (DBC)", "32");

        screen.dropSession().press("Save");
        signInAgain();

        assertThat(screen.page().locator(".draft")).isVisible();
        assertThat(screen.field("Start bit (DBC)")).hasValue("32");
    }

    @Test
    void aColleaguesStartBitThatWasTakenIsNotTurnedByTheDraft() throws Exception {
        screen.click(piecesOf("Rope")).type("Start bit (DBC)", "48");
        someoneChanges("Rope", Map.of("startBit", 40));
        screen.press("Save").option("Motorola").press("Take theirs");

        screen.dropSession().press("Save");
        signInAgain();

        assertThat(screen.page().locator(".draft")).isVisible();
        assertThat(screen.field("Start bit (DBC)")).hasValue("40");
    }

    @Test
    void aTurnedSignalFollowsAColleaguesMove() throws Exception {
        screen.click(piecesOf("Rope")).option("Motorola");
        someoneChanges("Rope", Map.of("startBit", 48));

        screen.press("Save").press("Save");

        assertExported("SG_ Rope : 55|8@0+");
    }

    @Test
    void ofTwoWaitingDraftsTheChosenOneOpensAndMeetsNoConflictWithTheUsersOwnDrag() throws Exception {
        screen.click(piecesOf("Force")).type("Name", "Pull");
        screen.click(piecesOf("Rope")).type("Name", "Cable").press("Add a signal");

        screen.click(screen.notes()
                .filter(new Locator.FilterOptions().setHasText("Pull"))
                .locator("a"));
        screen.press("Save");
        drag(on(35), on(43));
        assertThat(screen.field("Name")).hasValue("Cable");
        screen.press("Save");

        assertExported("SG_ Pull : 7|6@0+", "SG_ Cable : 40|8@1+");
    }
}
