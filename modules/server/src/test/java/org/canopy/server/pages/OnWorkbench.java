package org.canopy.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.BeforeEach;

/** Opens the grid of a message with one signal in each byte order, and works its cells and its picture. */
abstract class OnWorkbench extends OnOwnBus {
    private static final String MIXED = """
            BU_: Winch Panel
            VAL_TABLE_ Switch 0 "Off" 1 "On" ;
            BO_ 496 Status: 8 Winch
             SG_ Force : 7|6@0+ (1,0) [0|0] "kN" Panel
             SG_ Rope : 32|8@1+ (1,0) [0|0] "m" Panel
            BO_ 512 Paged: 8 Panel
             SG_ Page M : 0|8@1+ (1,0) [0|0] "" Winch
             SG_ Hours m1 : 8|8@1+ (1,0) [0|0] "" Winch
             SG_ Starts m2 : 8|8@1+ (1,0) [0|0] "" Winch
            BO_ 528 Spare: 8 Winch
            VAL_ 512 Page 2 "Counters" 3 "Spare" ;
            """;

    static final String START = "Start bit (DBC)";

    @BeforeEach
    void openStatus() throws Exception {
        api.importDbc(busId, MIXED.getBytes(UTF_8));
        open("Status");
    }

    void open(String message) throws Exception {
        screen.open("/messages/" + idOf("messages?busId=" + busId + "&name=" + message));
    }

    /** Rows count from 0. */
    Locator cell(int row, String column) {
        int index = screen.page().locator(".cells th").allTextContents().indexOf(column);
        assertThat(index).as(column).isNotNegative();
        return screen.page().locator(".cells tbody tr").nth(row).locator("td").nth(index + 1);
    }

    /** Types over the cell, and leaves it. */
    Screen enter(int row, String column, String text) {
        return screen.click(cell(row, column)).keys(text).key("Tab");
    }

    /** As the browser hands over what a spreadsheet has put on the clipboard. */
    void paste(String text) {
        screen.page().evaluate("""
                text => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  document.activeElement.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                }""", text);
    }

    String copy() {
        return (String) screen.page().evaluate("""
                () => {
                  const clipboardData = new DataTransfer();
                  document.activeElement.dispatchEvent(new ClipboardEvent('copy', {clipboardData, bubbles: true, cancelable: true}));
                  return clipboardData.getData('text/plain');
                }""");
    }

    Locator faults() {
        return screen.page().locator(".faults li");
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
    }

    long revisions() throws Exception {
        return api.total("revisions?busId=" + busId);
    }

    void assertExported(String... lines) throws Exception {
        assertThat(new String(api.exportDbc(busId), UTF_8)).contains(lines);
    }
}
