package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModesIT extends OnOwnBus {

    @BeforeEach
    void openSignals() throws IOException, InterruptedException {
        fillBus();
        openOnBus("signals");
    }

    @Test
    void aRowIsEditedWhereItStandsAndKeepsItsInputWhenRefused() throws Exception {
        screen.follow("Edit RopeLength in the row")
                .type("Start bit (DBC)", "8")
                .type("Unit", "cm")
                .key("Enter");
        assertThat(screen.errorOf("Start bit (DBC)")).containsText("RopeForce");

        screen.type("Start bit (DBC)", "24").type("Reason", "Moved").key("Enter");

        assertThat(screen.rows("list").last()).containsText("cm");
        assertThat(lastChange("RopeLength").path("reason").asText()).isEqualTo("Moved");
        assertThat(lastChange("RopeLength").findValuesAsText("field")).containsExactly("startBit", "unit");
    }

    @Test
    void escapeLeavesTheRowAsItWas() throws Exception {
        screen.follow("Edit RopeLength in the row").type("Unit", "cm").key("Escape");

        assertThat(screen.field("Search")).isVisible();
        assertThat(signal("RopeLength").path("unit").asText()).isEqualTo("m");
    }

    @Test
    void aNewRowTakesItsReferenceFromThePicker() throws Exception {
        screen.press("Add a row")
                .type("Name", "Brake")
                .type("Start bit (DBC)", "4")
                .type("Length (bits)", "1");
        assertThat(screen.field("Message")).isEmpty();

        screen.follow("Select Message from the list").search("0x200");
        assertThat(screen.rows("picker")).hasCount(1);
        assertThat(screen.page().locator("#picker thead")).not().containsText("Cycle time");
        screen.press("Select WinchRequest");
        assertThat(screen.page().locator(".ui-dialog:visible")).hasCount(0);
        screen.press("Save");

        assertThat(screen.names()).hasCount(4);
        assertThat(signal("Brake").path("messageId"))
                .isEqualTo(signal("Direction").path("messageId"));
    }

    @Test
    void aDuplicateStartsAsItsOriginalAndItsTakenKeyIsNamedBeforeSaving() throws Exception {
        api.importDbc(
                busId,
                (DBC + "BA_DEF_ SG_ \"Start\" INT 0 9;\nBA_ \"Start\" SG_ 512 Direction 2;\n")
                        .getBytes(StandardCharsets.UTF_8));
        screen.follow("Duplicate Direction")
                .type("Name", "Other")
                .key("Tab")
                .type("Name", "Direction")
                .key("Tab");
        assertThat(screen.errorOf("Name")).containsText("already taken");

        screen.type("Name", "Backup").type("Start bit (DBC)", "2").press("Save");

        assertThat(screen.heading()).hasText("Signal Backup");
        assertThat(signal("Backup").path("valueLabels"))
                .hasSize(3)
                .isEqualTo(signal("Direction").path("valueLabels"));
        assertThat(signal("Backup").path("attributes"))
                .hasSize(1)
                .isEqualTo(signal("Direction").path("attributes"));
    }

    @Test
    void theBrowserChecksAFieldWithoutAskingTheServer() {
        screen.openForm("RopeLength");
        screen.page().context().setOffline(true);

        screen.type("Start bit (DBC)", "")
                .type("Length (bits)", "0x0")
                .type("Factor", "ten")
                .type("Unit", "m".repeat(256))
                .key("Tab");

        assertThat(screen.errorOf("Start bit (DBC)")).hasText("A value is required.");
        assertThat(screen.errorOf("Length (bits)")).hasText("Must be at least 1.");
        assertThat(screen.errorOf("Factor")).hasText("Must be a number.");
        assertThat(screen.errorOf("Unit")).hasText("Must have at most 255 characters.");
        assertThat(screen.press("Save").notes()).containsText("Canopy does not answer");
    }

    @Test
    void aUserWhoWantsToReviewsEachSaveFirst() throws Exception {
        signInAsNew("engineer");
        screen.open("/profile").tick("Show old and new values").press("Save");

        openOnBus("signals").openForm("RopeLength").type("Unit", "cm").press("Save");
        assertThat(screen.page().locator(".review del")).hasText("m");
        screen.type("Unit", "mm").press("Save");
        assertThat(screen.page().locator(".review ins")).hasText("mm");
        assertThat(signal("RopeLength").path("unit").asText()).isEqualTo("m");

        screen.press("Save");
        assertThat(screen.heading()).hasText("Signal RopeLength");
        assertThat(signal("RopeLength").path("unit").asText()).isEqualTo("mm");
    }

    @Test
    void tickedRowsAreEditedAsOneRevisionAfterAPreview() throws Exception {
        screen.tick("Tick RopeForce").tick("Tick RopeLength").press("Edit selection");
        screen.select("Field", "Receivers").choose("Receivers", "Winch").press("Preview");
        assertThat(screen.rows("changes").locator("del")).hasText(new String[] {"Panel", "Panel"});

        screen.type("Reason", "Rewired").press("Save");

        assertThat(screen.notes()).containsText("Signals changed: 2");
        assertThat(lastChange("RopeForce").path("reason").asText()).isEqualTo("Rewired");
        assertThat(lastChange("RopeForce").path("revision"))
                .isEqualTo(lastChange("RopeLength").path("revision"));
        assertThat(lastChange("Direction").path("action").asText()).isEqualTo("created");
    }

    @Test
    void aBulkEditWithoutAnyTextClearsTheDescriptions() throws Exception {
        screen.tick("Tick all rows")
                .press("Edit selection")
                .select("Field", "Description")
                .press("Preview")
                .press("Save");

        assertThat(screen.notes()).containsText("Signals changed: 1");
        assertThat(signal("RopeForce").path("description")).isEmpty();
    }

    @Test
    void untickingARowTakesBackAllMatching() {
        screen.tick("Tick all rows")
                .tick("All 3 matching")
                .tick("Tick Direction")
                .press("Delete selection");

        assertThat(screen.page().locator(".question:visible")).hasText("Delete these 2 signals? RopeForce, RopeLength");
    }

    @Test
    void oneRowThatCannotChangeStopsThemAll() throws Exception {
        byte[] before = api.exportDbc(busId);
        screen.tick("Tick all rows")
                .press("Edit selection")
                .select("Field", "Minimum")
                .type("Minimum", "100");

        screen.press("Preview");

        assertThat(screen.notes()).containsText("Signal WinchStatus › RopeLength stopped the whole change");
        assertThat(api.exportDbc(busId)).isEqualTo(before);
    }

    @Test
    void allMatchingRowsDoesNotOutlastPaging() throws Exception {
        addThirtySpares();
        openOnBus("messages").tick("Tick Spare0").tick("All 32 matching");

        screen.click(screen.page().locator(".ui-paginator-next"))
                .tick("Tick Spare29")
                .press("Edit selection");

        assertThat(screen.page().locator(".question:visible")).hasText("Messages to edit: 1");
    }

    @Test
    void allMatchingRowsAreDeletedAcrossPages() throws Exception {
        addThirtySpares();

        openOnBus("messages")
                .search("spare")
                .tick("Tick Spare0")
                .tick("All 30 matching")
                .press("Delete selection");
        assertThat(screen.page().locator(".question:visible")).containsText("Delete these 30 messages? Spare0, Spare1");
        assertThat(screen.notes()).containsText("Signals (30)");
        screen.press("Delete");

        assertThat(screen.notes()).containsText("30 messages were deleted");
        assertThat(api.get("messages?busId=" + busId).findValuesAsText("name"))
                .containsExactly("WinchStatus", "WinchRequest");
    }

    @Test
    void deletingASiteListsWhatGoesWithIt() throws Exception {
        long site = api.createSite("GONE" + busId);
        long bus = api.createBus(site, "Doomed");
        api.importDbc(bus, DBC.getBytes(StandardCharsets.UTF_8));

        screen.signIn(canopy, "admin").open("/sites/" + site).press("Delete");

        for (String group : List.of("Buses (2): Doomed, Template", "Nodes (2)", "Messages (2)", "Signals (3)")) {
            assertThat(screen.notes()).containsText(group);
        }
        assertThat(screen.press("Delete").heading()).hasText("Sites");
        assertThat(api.total("buses?siteId=" + site)).isZero();
        assertThat(screen.open("/buses/" + bus + "?bus=" + bus).rows("detail").first())
                .containsText("Deleted");
    }

    private JsonNode lastChange(String name) throws IOException, InterruptedException {
        return api.get("signals/" + signal(name).path("id") + "/history").at("/items/0");
    }

    private void addThirtySpares() throws Exception {
        String spares = IntStream.range(0, 30)
                .mapToObj(id -> "BO_ %d Spare%d: 1 Winch\n SG_ Bit : 0|1@1+ (1,0) [0|1] \"\" Panel\n".formatted(id, id))
                .collect(joining());
        api.importDbc(busId, (DBC + spares).getBytes(StandardCharsets.UTF_8));
    }
}
