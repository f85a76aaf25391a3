package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutIT extends OnLayout {

    @Test
    void aMotorolaSignalIsDraggedAcrossAByteBoundary() throws Exception {
        drag(on(5), on(1));

        assertThat(status()).hasText("Saved. Force: start bit 3 (MSB), length 6, Motorola");
        assertThat(piecesOf("Force")).hasCount(2);
        assertExported("SG_ Force : 3|6@0+");
    }

    @Test
    void anEndResizesAndAnOverlapIsRefused() throws Exception {
        drag(middleOf(piecesOf("Force").locator(".lsb")), on(12));
        assertThat(status()).containsText("Saved. Force: start bit 7 (MSB), length 12");
        drag(middleOf(piecesOf("Rope").locator(".lsb")), on(30));
        assertThat(status()).containsText("Saved. Rope: start bit 30, length 10");

        drag(on(35), on(11));

        assertThat(screen.notes()).containsText("Signals Force and Rope overlap");
        assertExported("SG_ Force : 7|12@0+", "SG_ Rope : 30|10@1+");
    }

    @Test
    void theKeyboardMovesResizesAndAdds() throws Exception {
        screen.tabTo("Force: start bit 7 (MSB), length 6, Motorola")
                .key("ArrowDown")
                .key("Escape")
                .key("ArrowDown")
                .key("ArrowRight")
                .key("Shift+ArrowRight")
                .key("Shift+ArrowRight")
                .key("Enter");
        assertThat(piecesOf("Force").first()).isFocused();

        screen.tabTo("Add a signal").key("Enter").keys("Brake").key("Enter");

        assertThat(status()).containsText("Saved. Brake");
        assertExported("SG_ Force : 14|8@0+", "SG_ Brake : 7|8@0+");
    }

    @Test
    void aSignalDrawnOnOnePageOfAMultiplexorBelongsToIt() throws Exception {
        open("Paged");
        assertThat(piecesOf("Starts")).hasCount(0);
        screen.select("Page", "2 = Counters");
        assertThat(piecesOf("Hours")).hasCount(0);

        drag(on(16), on(27));
        assertThat(screen.field("Name")).isFocused();
        screen.keys("Stops").press("Save");

        assertExported("SG_ Stops m2 : 16|12@1+");
    }

    @Test
    void theStartBitIsShownAndTypedInTheChosenConvention() throws Exception {
        countFromLeastSignificantBit();
        assertThat(screen.page().locator("#detail thead")).containsText("Start bit (LSB)");
        assertThat(screen.rows("detail").first().locator(".kind-integer")).hasText(new String[] {"2", "7", "6"});

        screen.click(piecesOf("Force"));
        assertThat(screen.field("Start bit (LSB)")).hasValue("2");
        screen.type("Start bit (LSB)", "12").press("Save");

        assertExported("SG_ Force : 1|6@0+");
    }

    @Test
    void aFaultOfTheStartBitStandsBesideTheOneThatWasTyped() throws Exception {
        countFromLeastSignificantBit();
        screen.click(piecesOf("Force"));

        assertThat(screen.type("Start bit (LSB)", "32").press("Save").errorOf("Start bit (LSB)"))
                .containsText("overlap");
        assertThat(screen.type("Start bit (LSB)", "5").press("Save").errorOf("Start bit (LSB)"))
                .containsText("would begin before the first byte");
        assertThat(screen.type("Start bit (LSB)", "").press("Save").errorOf("Start bit (LSB)"))
                .isVisible();
        assertThat(screen.page().locator("#layout")).not().containsText("Start bit (DBC)");
        assertExported("SG_ Force : 7|6@0+");
    }

    @Test
    void savingAgainAfterAConflictKeepsWhatTheColleagueChanged() throws Exception {
        screen.click(piecesOf("Rope"));
        api.patch("signals/" + signal("Rope").get("id"), Map.of("startBit", 40, "length", 12));

        screen.type("Name", "Cable").press("Save");
        assertThat(screen.notes()).containsText("Nothing was saved");
        assertThat(screen.field("Length (bits)")).hasValue("12");
        screen.press("Save");

        assertExported("SG_ Cable : 40|12@1+");
    }

    @Test
    void aTypedNameOutlastsDragging() throws Exception {
        screen.click(piecesOf("Rope")).type("Name", "Cable");
        drag(on(35), on(43));
        assertThat(status()).containsText("Saved. Rope: start bit 40");
        screen.press("Save").press("Add a signal").type("Name", "Brake");

        drag(on(5), on(13));
        assertThat(status()).containsText("Saved. Force: start bit 15");
        drag(on(23), on(20));
        assertThat(screen.field("Length (bits)")).hasValue("4");
        screen.press("Save");

        assertExported("SG_ Cable : 40|8@1+", "SG_ Force : 15|6@0+", "SG_ Brake : 23|4@0+");
    }

    @Test
    void aNewSignalSaysWhenItIsPresentAndCanBeTheFirstOfALabelledValue() throws Exception {
        open("Paged");
        screen.press("Add a signal").type("Name", "Reserve").select("Page", "3 = Spare");
        assertThat(screen.field("In the frame").locator(":checked")).hasText("Only when Page = 3");
        screen.press("Save");

        screen.press("Add a signal")
                .type("Name", "Checksum")
                .type("Start bit (DBC)", "56")
                .select("In the frame", "Always present")
                .press("Save");

        assertExported("SG_ Reserve m3 : 16|8@1+", "SG_ Checksum : 56|8@1+");
    }

    @Test
    void escapeCancelsAMoveFirstAndThenClosesTheForm() {
        screen.press("Add a signal").keys("Brake").key("Escape");
        assertThat(screen.field("Name")).hasCount(0);
        assertThat(screen.named(AriaRole.BUTTON, "Add a signal")).isFocused();

        screen.click(piecesOf("Rope")).key("ArrowDown").key("Escape");
        assertThat(screen.field("Name")).hasValue("Rope");
        screen.key("Escape");
        assertThat(status()).hasText("No signal is selected.");
        assertThat(piecesOf("Rope")).isFocused();
    }

    @Test
    void thePageFollowsASignalThatTheKeysMoveOutOfSight() throws Exception {
        api.patch("messages/" + idOf("messages?name=Status&busId=" + busId), Map.of("fd", true, "length", 64));
        open("Status");
        screen.click(piecesOf("Rope"));

        for (int bytes = 0; bytes < 50; bytes++) {
            screen.key("ArrowDown");
        }
        assertThat(screen.page().locator(".proposed").last()).isInViewport();

        screen.key("Escape");
        assertThat(piecesOf("Rope")).isInViewport();
    }

    @Test
    void aReaderSelectsButMovesNothing() throws Exception {
        screen.signIn(canopy, "reader");
        open("Status");

        drag(on(5), on(1));

        assertThat(status()).hasText("Force: start bit 7 (MSB), length 6, Motorola");
        assertThat(screen.named(AriaRole.BUTTON, "Add a signal")).hasCount(0);
    }
}
