package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SupplierStoryIT extends OnOwnBus {

    @Test
    void aFileGoesToASupplierAndIsMergedWithOneConflict() throws Exception {
        fillBus();
        screen.signIn(canopy, "site-admin");
        openOnBus("releases")
                .follow("Create release")
                .type("Name", "A-sample")
                .type("Note", "For the winch maker")
                .press("Save");
        String sent = screen.click(screen.page().locator("#actions a.primary")).download();
        api.patch("signals/" + signal("RopeForce").get("id"), Map.of("factor", "0.5"));
        api.patch("signals/" + signal("RopeLength").get("id"), Map.of("unit", "cm"));

        openOnBus("import")
                .select("The file was made from", "Release A-sample")
                .upload("back.dbc", sent.replace("(0.1,0)", "(0.25,0)").replace("Direction", "Sense"));
        assertThat(screen.page().locator(".conflict")).hasCount(1);
        assertThat(screen.page().locator(".conflict")).containsText("Keep the bus's: 0.5");
        assertThat(screen.named(AriaRole.BUTTON, "Import")).hasCount(0);
        screen.tick("Take the file's: 0.25").press("Preview with these choices");
        assertThat(screen.rows("changes")).hasCount(2);
        screen.type("Reason", "Supplier's answer").press("Import");
        assertThat(screen.notes()).containsText("back.dbc was imported");

        assertThat(new String(api.exportDbc(busId), UTF_8)).contains("(0.25,0)", "\"cm\"", "SG_ Sense");
        assertThat(screen.follow("Compare").rows("list"))
                .containsText(new String[] {"Factor0.1 → 0.25", "Unitm → cm", "NameDirection → Sense"});
        assertThat(Files.readString(screen.page()
                        .waitForDownload(() -> screen.named(AriaRole.BUTTON, "Download as release notes")
                                .click())
                        .path()))
                .contains("[breaks Panel]");
        assertThat(screen.press("Print").page().locator(".print tbody tr, .print table > tr"))
                .hasCount(3);
    }

    @Test
    void aWrongImportIsFoundInTheChangeLogLookedBehindAndReverted() throws Exception {
        fillBus();
        byte[] before = api.exportDbc(busId);
        api.importDbc(
                busId,
                DBC.replace("WinchStatus", "Wrong")
                        .replace("RopeLength", "Other")
                        .getBytes(UTF_8));

        screen.click(openOnBus("changes").rows("list").nth(1).getByText("Imported a file"))
                .follow("View the bus as it was")
                .tab("Signals")
                .search("rope");
        assertThat(screen.rows("detail")).containsText(new String[] {"WinchStatus", "RopeLength"});

        screen.click(openOnBus("changes")
                        .rows("list")
                        .first()
                        .getByText("deleted 1 signal; added or changed 1 message, 1 signal"))
                .follow("Revert");
        assertThat(screen.rows("changes")).hasCount(3);
        assertThat(screen.press("Make these changes").rows("list").first()).containsText("Reverted revision");
        assertThat(api.exportDbc(busId)).isEqualTo(before);
    }

    @Test
    void aDeletedMessageIsRestoredFromItsPageAndAnEarlierStateFromItsHistory() throws Exception {
        fillBus();
        byte[] before = api.exportDbc(busId);
        long message = signal("Direction").get("messageId").asLong();
        api.patch("signals/" + signal("Direction").get("id"), Map.of("unit", "deg"));
        api.delete("messages/" + message);

        screen.open("/messages/" + message).follow("Restore").press("Make these changes");
        assertThat(screen.rows("detail").nth(2)).containsText("Signal Direction: Unit");
        screen.click(screen.rows("detail").last().locator(".pi-undo")).press("Make these changes");

        assertThat(api.exportDbc(busId)).isEqualTo(before);
    }

    @Test
    void twoFilesAreCompared() {
        openOnBus("compare").select("From", "A DBC file …").select("To", "A DBC file …");
        Map.of("From", DBC, "To", DBC.replace("16|16", "32|16"))
                .forEach((side, text) -> screen.field(side + ": DBC file")
                        .setInputFiles(new FilePayload(side + ".dbc", "text/plain", text.getBytes(UTF_8))));
        screen.named(AriaRole.BUTTON, "Compare").click();

        assertThat(screen.rows("list")).containsText(new String[] {"16 (Intel) → 32 (Intel)"});
    }
}
