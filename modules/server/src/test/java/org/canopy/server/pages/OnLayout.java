package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.BeforeEach;

/** Opens the layout of a message with one signal in each byte order, and works its picture. */
abstract class OnLayout extends OnOwnBus {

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

    void countFromLeastSignificantBit() throws Exception {
        signInAsNew("engineer");
        screen.open("/profile")
                .select("Start bit of Motorola signals", "Least significant bit, as in CANdb++")
                .press("Save");
        open("Status");
    }

    void open(String message) throws Exception {
        screen.open("/messages/" + idOf("messages?busId=" + busId + "&name=" + message));
    }

    Locator status() {
        return screen.page().locator("#layout .status");
    }

    Locator piecesOf(String signal) {
        return screen.page().locator(".piece", new Page.LocatorOptions().setHasText(signal));
    }

    double[] on(int bit) {
        return middleOf(screen.page().locator("[data-bit='" + bit + "']"));
    }

    static double[] middleOf(Locator part) {
        BoundingBox box = part.boundingBox();
        return new double[] {box.x + box.width / 2, box.y + box.height * 0.6};
    }

    void drag(double[] from, double[] to) {
        screen.page().mouse().move(from[0], from[1]);
        screen.page().mouse().down();
        screen.page().mouse().move(to[0], to[1]);
        screen.page().mouse().up();
        screen.settle();
    }

    void assertExported(String... lines) throws Exception {
        assertThat(new String(api.exportDbc(busId), UTF_8)).contains(lines);
    }
}
