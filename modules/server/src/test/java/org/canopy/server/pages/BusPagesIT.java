package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The menu, the overview, comparisons and attributes. */
class BusPagesIT extends OnOwnBus {
    private static final String ATTRIBUTES = """
            BA_DEF_ BO_ "GenMsgSendType" ENUM "Cyclic","Event";
            BA_DEF_ SG_ "Timeout" INT 0 1000;
            BA_DEF_DEF_ "GenMsgSendType" "Cyclic";
            BA_DEF_DEF_ "Timeout" 100;
            BA_ "GenMsgSendType" BO_ 512 1;
            BA_ "Timeout" SG_ 496 RopeForce 20;
            """;

    @BeforeEach
    void fill() throws Exception {
        api.importDbc(busId, (DBC + ATTRIBUTES).getBytes(UTF_8));
    }

    @Test
    void theMenuFitsASmallWindowWhicheverGroupIsOpen() {
        screen.page().setViewportSize(1280, 800);
        screen.signIn(canopy, "admin");
        openOnBus("nodes");

        for (Locator group : screen.page().locator(".menu summary").all()) {
            group.click();
            BoundingBox last = screen.page().locator(".menu details").last().boundingBox();
            assertThat(last.y + last.height).as(group.innerText()).isLessThan(800);
        }
        assertThat(screen.page()
                        .locator(".menu details", new Page.LocatorOptions().setHasText("Function codes"))
                        .locator("summary"))
                .hasText("Not in use");
    }

    @Test
    void theOverviewSaysWhatHasChangedAndTheComparisonShowsIt() throws Exception {
        api.create("releases", Map.of("busId", busId, "name", "1.0"));
        api.patch("signals/" + signal("RopeLength").get("id"), Map.of("startBit", 32, "factor", "0.5"));
        api.patch("messages/" + signal("Direction").get("messageId"), Map.of("sendType", "Cyclic"));

        screen.open("/buses/" + busId);
        assertThat(screen.page().locator(".overview .card"))
                .containsText(new String[] {"Signals: 3", "Changes since: 3"});
        assertThat(screen.page().locator("#tabs")).not().containsText("Signals");
        screen.click(screen.page().locator(".overview .card").last());

        assertThat(screen.page().locator("tr.group"))
                .hasText(new String[] {"Message WinchStatus", "Message WinchRequest"});
        assertThat(screen.rows("list")).containsText(new String[] {"Breaks Panel", "GenMsgSendType = Event"});
        assertThat(screen.page().locator(".small-bits.is .used").first()).hasText("39");
        assertThat(screen.follow("RopeLength").heading()).hasText("Signal RopeLength");
        assertThat(screen.open("/buses/" + busId + "?tab=signals").rows("detail"))
                .hasCount(3);
    }

    @Test
    void anAttributeIsAColumnAFilterAndABulkEdit() throws Exception {
        signInAsNew("engineer");
        openOnBus("messages").drop("Columns").tick("GenMsgSendType").press("Show these");
        assertThat(screen.rows("list")).containsText(new String[] {"Cyclic", "Event"});
        assertThat(screen.press("Filter")
                        .select("GenMsgSendType", "Cyclic")
                        .press("Apply")
                        .names())
                .hasText(new String[] {"WinchStatus"});

        screen.tick("Tick WinchStatus")
                .press("Edit selection")
                .select("Field", "GenMsgSendType")
                .select("GenMsgSendType", "Event")
                .press("Preview");
        assertThat(screen.rows("changes")).containsText("GenMsgSendType = Event");
        screen.press("Save");

        assertThat(new String(api.exportDbc(busId), UTF_8)).contains("BA_ \"GenMsgSendType\" BO_ 496 1;");
        assertThat(openOnBus("signals?f.number:Timeout.from=50&sort=name").names())
                .hasText(new String[] {"Direction", "RopeLength"});
    }

    @Test
    void aDefinitionHasAPageWithItsHistoryAndItsValuesFollowIt() throws Exception {
        openOnBus("definitions")
                .follow("GenMsgSendType")
                .type("Labels of an enumeration", "Cyclic")
                .press("Save");
        assertThat(screen.errorOf("Labels of an enumeration")).containsText("Message WinchRequest has the value Event");

        screen.type("Labels of an enumeration", "Event\nCyclic")
                .type("Reason", "As the supplier has them")
                .press("Save")
                .follow("GenMsgSendType");

        assertThat(screen.rows("detail")).containsText(new String[] {"As the supplier has them", "Created"});
        assertThat(new String(api.exportDbc(busId), UTF_8)).contains("BA_ \"GenMsgSendType\" BO_ 512 0;");
    }

    @Test
    void aValueTableIsCreatedAndMeetsAColleaguesChange() throws Exception {
        openOnBus("definitions")
                .follow("Create value table")
                .type("Name", "Switch")
                .type("Value labels", "0 = Off")
                .press("Save");
        screen.follow("Switch").type("Value labels", "0 = Off\n1 = On");
        Screen colleague =
                new Screen(screen.page().context().newPage()).open(screen.page().url());
        colleague.type("Value labels", "0 = Off\n2 = Error").press("Save");

        assertThat(screen.press("Save").refusal()).containsText("Someone has changed Switch");
        screen.press("Save");

        assertThat(new String(api.exportDbc(busId), UTF_8)).contains("VAL_TABLE_ Switch", "1 \"On\"", "2 \"Error\"");
    }

    @Test
    void aNodeInUseIsDetachedAndDeleted() throws Exception {
        openOnBus("nodes").follow("Delete Panel").press("Detach and delete");

        assertThat(screen.names()).hasText(new String[] {"Winch"});
        assertThat(signal("RopeForce").get("receiverIds")).isEmpty();
    }

    @Test
    void aSavedFilterFindsItsReceiverOnAnotherBusAndIsNotReplacedUnasked() throws Exception {
        signInAsNew("engineer");
        long other = api.createBus(siteId, busName + " too");
        api.importDbc(other, DBC.getBytes(UTF_8));
        openOnBus("signals?f.receiverIds=" + idOf("nodes?name=Winch&busId=" + busId))
                .drop("Saved filters")
                .type("Name this filter", "Mine")
                .press("Save");

        screen.open("/signals?bus=" + other)
                .drop("Saved filters")
                .type("Name this filter", "Mine")
                .press("Save");
        assertThat(screen.notes()).containsText("You have a filter Mine already");

        assertThat(screen.follow("Mine").names()).hasText(new String[] {"Direction"});
    }

    @Test
    void aCodeThatAColleagueHasReservedOffersNoEditAndTakesNoLock() throws Exception {
        signInAsNew("engineer");
        openOnBus("reserve").type("How many", "1").type("From number", "40").press("Reserve");
        String code = "/function-codes/" + idOf("function-codes?busId=" + busId);
        assertThat(screen.open(code).named(AriaRole.LINK, "Edit")).isVisible();

        signInAsNew("engineer");

        assertThat(screen.open(code).named(AriaRole.LINK, "Edit")).hasCount(0);
        assertThat(screen.open(code + "/edit").heading()).hasText("Not allowed");
        assertThat(api.total("locks?busId=" + busId)).isZero();
    }

    @Test
    void timingGivesASpreadsheetNumbers() throws Exception {
        api.patch("messages/" + signal("RopeForce").get("messageId"), Map.of("cycleTimeMs", "12.5"));
        openOnBus("timing");
        Path file = screen.page()
                .waitForDownload(() -> screen.press("Export as xlsx"))
                .path();

        try (FileSystem workbook = FileSystems.newFileSystem(file)) {
            assertThat(Files.readString(workbook.getPath("xl/worksheets/sheet1.xml")))
                    .contains("<v>12.5</v>");
        }
    }

    @Test
    void decodingBeginsWithTheStartValues() throws Exception {
        api.patch("signals/" + signal("RopeForce").get("id"), Map.of("startValue", "25.6"));

        openOnBus("decode").select("Message", "WinchStatus");

        assertThat(screen.field("Data bytes (hex)")).hasValue("00 01 00 00 00 00 00 00");
    }
}
