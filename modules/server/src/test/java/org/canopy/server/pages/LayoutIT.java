package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LayoutIT extends OnOwnBus {
    private static final String MIXED = """
        BU_: Winch Panel
        BO_ 496 Status: 8 Winch
         SG_ Force : 7|6@0+ (1,0) [0|0] "kN" Panel
         SG_ Rope : 32|8@1+ (1,0) [0|0] "m" Panel
        BO_ 512 Paged: 8 Panel
         SG_ Page M : 0|8@1+ (1,0) [0|0] "" Winch
         SG_ Hours m1 : 8|8@1+ (1,0) [0|0] "" Winch
         SG_ Starts m2 : 8|8@1+ (1,0) [0|0] "" Winch
        VAL_ 512 Page 2 "Counters" 3 "Spare" ;
        """;

    @BeforeEach
    void openStatus() throws Exception {
        api.importDbc(busId, MIXED.getBytes(UTF_8));
        open("Status");
    }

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

    private void countFromLeastSignificantBit() throws Exception {
        signInAsNew("engineer");
        screen.open("/profile")
                .select("Start bit of Motorola signals", "Least significant bit, as in CANdb++")
                .press("Save");
        open("Status");
    }

    private void open(String message) throws Exception {
        screen.open("/messages/" + idOf("messages?busId=" + busId + "&name=" + message));
    }

    private Locator status() {
        return screen.page().locator("#layout .status");
    }

    private Locator piecesOf(String signal) {
        return screen.page().locator(".piece", new Page.LocatorOptions().setHasText(signal));
    }

    private double[] on(int bit) {
        return middleOf(screen.page().locator("[data-bit='" + bit + "']"));
    }

    private static double[] middleOf(Locator part) {
        BoundingBox box = part.boundingBox();
        return new double[] {box.x + box.width / 2, box.y + box.height * 0.6};
    }

    private void drag(double[] from, double[] to) {
        screen.page().mouse().move(from[0], from[1]);
        screen.page().mouse().down();
        screen.page().mouse().move(to[0], to[1]);
        screen.page().mouse().up();
    }

    private void assertExported(String... lines) throws Exception {
        assertThat(new String(api.exportDbc(busId), UTF_8)).contains(lines);
    }
}
