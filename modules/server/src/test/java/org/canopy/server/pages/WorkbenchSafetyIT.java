package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The grid saves what its user sees, once, whatever else happens. */
class WorkbenchSafetyIT extends OnWorkbench {
    @ParameterizedTest
    @EnumSource
    void aSaveCanBeTriedAgain(Outage outage) throws Exception {
        drag(on(35), on(43));
        addRow("Brake");
        outage.during(screen, () -> screen.press("Save"));

        screen.press("Save");

        assertThat(screen.notes()).hasText("Saved.");
        assertThat(historyOf("Rope")).hasSize(2);
        assertThat(historyOf("Brake")).hasSize(1);
    }

    @Test
    void whatIsTypedAfterALostAnswerIsKeptAndNothingIsCreatedTwice() throws Exception {
        addRow("Brake");
        Outage.ANSWER_LOST.during(screen, () -> screen.press("Save"));
        enter(2, "Unit", "bar").press("Save");
        assertThat(screen.page().locator(".cells td.changed")).hasText("bar");

        screen.press("Save");

        assertThat(historyOf("Brake")).hasSize(2);
        assertExported("SG_ Brake : 40|8@1+ (1,0) [0|255] \"bar\"");
    }

    @Test
    void aRowThatAColleagueHasMovedAwayIsNotDeletedThere() throws Exception {
        screen.click(cell(1, "Name")).key("Control+-");
        someoneChanges("Rope", Map.of("messageId", idOf("messages?name=Spare&busId=" + busId)));

        screen.press("Save");

        assertThat(screen.page().locator(".cells tbody tr")).hasCount(1);
        assertExported("Spare: 8 Winch\n SG_ Rope :");
    }

    @Test
    void aColleaguesChangeIsShownBeforeItIsSavedOver() throws Exception {
        enter(1, "Name", "Cable");
        enter(1, "Length (bits)", "10");
        someoneChanges("Rope", Map.of("name", "Wire", "startBit", 40, "length", 12));

        screen.press("Save");
        assertThat(faults()).containsText(new String[] {"Was changed from Rope to Wire", "Was changed from 8 to 12"});
        assertThat(cell(1, START)).hasText("40");
        assertExported("SG_ Wire : 40|12@1+");

        screen.press("Take theirs").press("Save");
        assertExported("SG_ Wire : 40|10@1+");
    }

    @Test
    void editsOutlastTheSessionAndStillMeetTheConflict() throws Exception {
        enter(1, "Name", "Cable");
        addRow("Brake");
        someoneChanges("Rope", Map.of("name", "Wire"));
        screen.type("Reason", "New rope").press("Save").dropSession().press("Save");
        signInAgain();
        assertThat(cell(2, "Name")).hasText("Brake");

        assertThat(screen.press("Save").refusal()).containsText("someone else");
        screen.press("Save");

        assertExported("SG_ Cable : 32|8@1+", "SG_ Brake : 40|8@1+");
        assertThat(historyOf("Brake").at("/0/reason").asText()).isEqualTo("New rope");
    }

    @Test
    void aHalfTypedCellOutlastsAReloadAndAnotherTab() {
        screen.page().onDialog(question -> question.accept());
        screen.click(cell(1, "Name")).keys("Cab").reload();
        assertThat(cell(1, "Name")).hasText("Cab");

        assertThat(screen.tab("History").notes()).containsText("Cab");
        screen.tab("Signals");
        assertThat(cell(1, "Name")).hasText("Cab");

        screen.press("Discard").reload();
        assertThat(cell(1, "Name")).hasText("Rope");
        assertThat(screen.notes()).hasCount(0);
    }

    @Test
    void aRowThatAColleagueHasDeletedIsCreatedAnewOnlyByASecondSave() throws Exception {
        enter(1, "Unit", "cm");
        api.delete("signals/" + signal("Rope").get("id"));

        screen.press("Save");
        assertThat(faults()).containsText("deleted");
        assertThat(signal("Rope").isMissingNode()).isTrue();

        screen.press("Save");
        assertExported("SG_ Rope : 32|8@1+ (1,0) [0|0] \"cm\" Panel");
    }

    @Test
    void aReasonIsForOneSaveAndEscapeTakesBackACell() throws Exception {
        enter(1, START, "40").type("Reason", "Room for the brake").press("Save");
        screen.click(cell(1, "Name")).keys("Cable").key("Escape");
        enter(1, START, "48").press("Save");

        assertThat(historyOf("Rope").findValuesAsText("reason")).containsExactly("", "Room for the brake", "");
    }

    @Test
    void noParameterOfTheAddressReachesACommand() throws Exception {
        String rope = signal("Rope").get("id").asText();
        screen.open(
                screen.page().url() + "?allMatching=on&row=" + rope + "&ticked=" + rope + "&signals=" + rope + ":0");

        screen.press("Show as a list").tick("Tick Force").press("Delete selection");
        assertThat(screen.page().locator(".ui-dialog .question:visible")).not().containsText("Rope");
        screen.press("Cancel").follow("Edit Force in the row");
        assertThat(screen.page().locator(".edited").getByLabel("Name")).hasValue("Force");
    }

    private void addRow(String name) {
        screen.click(cell(1, "Name")).key("Enter").keys(name).key("Tab");
    }
}
