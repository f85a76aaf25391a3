package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.KeyboardModifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListsIT extends OnOwnBus {

    @Test
    void searchSortPageAndSelectionComeBackWithTheAddress() throws Exception {
        addMessages(60);
        openOnBus("messages").search("Frame");
        screen.click(heading("Length (bytes)"));
        heading("Name").click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.CONTROL)));
        assertThat(screen.names().nth(1)).hasText("Frame02");
        screen.page().locator(".ui-paginator-rpp-options").selectOption("10");
        assertThat(screen.names()).hasCount(10);
        screen.page().locator(".ui-paginator input").fill("4");
        screen.key("Enter");
        assertThat(screen.names().first()).hasText("Frame01");
        screen.follow("Details of Frame03");

        Screen colleague =
                new Screen(screen.page().context().newPage()).open(screen.page().url());
        assertThat(colleague.names().first()).hasText("Frame01");
        assertThat(colleague.page().locator("#list .ui-paginator-current")).hasText("31–40 of 60");
        assertThat(colleague.page().locator("#selection h2")).hasText("Message Frame03");

        screen.page().goBack();
        assertThat(screen.page().locator("#selection h2")).hasCount(0);
        assertThat(screen.names().first()).hasText("Frame01");
    }

    @Test
    void sortingByAReferenceKeepsRowsThatHaveNone() throws Exception {
        screen.open("/buses?rows=250&sort=busTypeId");

        assertThat(screen.names().first()).hasText("Body");
        assertThat(screen.named(AriaRole.LINK, busName)).isVisible();
    }

    @Test
    void aColumnReachesThroughSeveralReferences() throws Exception {
        screen.open("/signals?q=RaiseLever&sort=message.bus.busType.bitRate");

        assertThat(heading("Bit rate")).isVisible();
        assertThat(screen.rows("list")).containsText(new String[] {"500000"});
    }

    @Test
    void conditionsJoinByAndOrByOr() throws Exception {
        fillBus();
        openOnBus("signals")
                .press("Filter")
                .type("Factor to", "0,05")
                .type("Description", "ROPE")
                .press("Apply");
        assertThat(screen.names()).hasCount(0);

        screen.press("Filter").tick("Any condition").press("Apply");
        assertThat(screen.names()).hasText(new String[] {"RopeForce", "RopeLength"});

        screen.open(screen.page().url()).follow("Factor ≤ 0.05");
        assertThat(screen.names()).hasText(new String[] {"RopeForce"});
    }

    @Test
    void flagsReferencesAndIdsInHexFilter() throws Exception {
        fillBus();
        openOnBus("messages")
                .press("Filter")
                .type("CAN id from", "0x1F1")
                .select("CAN FD", "No")
                .key("Tab")
                .press("Apply");
        assertThat(screen.names()).hasText(new String[] {"WinchRequest"});
        assertThat(screen.rows("list").getByRole(AriaRole.IMG).first()).hasAccessibleName("No");

        screen.press("Filter").select("CAN FD", "Yes").press("Apply");
        assertThat(screen.names()).hasCount(0);

        screen.press("Filter")
                .press("Clear")
                .press("Filter")
                .choose("Senders", "Winch")
                .press("Apply");
        assertThat(screen.names()).hasText(new String[] {"WinchStatus"});
    }

    @Test
    void aConditionThatCannotBeReadIsNamedAndChangesNothing() throws Exception {
        fillBus();
        openOnBus("signals").press("Filter").type("Factor from", "1,000").press("Apply");

        assertThat(screen.errorOf("Factor from")).containsText("could be 1000 or 1.000");
        assertThat(screen.names()).hasCount(3);
    }

    @Test
    void aRangeOfDaysIncludesItsEnds() throws Exception {
        fillBus();
        screen.open("/signals/" + signal("RopeForce").path("id"));
        String zone = (String) screen.page().evaluate("Intl.DateTimeFormat().resolvedOptions().timeZone");
        LocalDate day = Instant.parse(screen.rows("detail").locator("time").getAttribute("datetime"))
                .atZone(ZoneId.of(zone))
                .toLocalDate();

        screen.press("Filter")
                .type("When from", day.toString())
                .type("When to", day.toString())
                .press("Apply");
        assertThat(screen.rows("detail")).hasCount(1);

        screen.press("Filter")
                .type("When from", "")
                .type("When to", day.minusDays(1).toString())
                .press("Apply");
        assertThat(screen.rows("detail")).hasCount(0);
    }

    @Test
    void namesAreStoredFoundAndShownAsTyped() {
        List<String> names = List.of("O'Brien", "100%_x", "<script>", "1000ax", "Öldruck #{1+1}");
        openOnBus("nodes");
        for (String name : names) {
            screen.press("Add a row").type("Name", name).key("Enter");
        }

        for (String name : names) {
            assertThat(screen.search(name.toUpperCase(Locale.ROOT)).names()).hasText(new String[] {name});
            assertThat(screen.open(screen.page().url()).names()).hasText(new String[] {name});
        }
        assertThat(screen.search("öLD").follow("Öldruck #{1+1}").heading()).hasText("Node Öldruck #{1+1}");
        openOnBus("messages/new").choose("Senders", "<script>").choose("Senders", "O'Brien");
        screen.type("Name", "M").type("CAN id", "1").type("Length (bytes)", "1").press("Save");
        assertThat(screen.page().locator(".facts")).containsText("<script>, O'Brien");
    }

    @Test
    void columnsAndSavedFiltersAreKeptForEachUser() throws Exception {
        fillBus();
        String login = signInAsNew("reader");
        openOnBus("signals").drop("Columns").tick("Receivers").tick("Offset").press("Show these");
        screen.press("Filter")
                .type("Name", "rope")
                .drop("Saved filters")
                .type("Name this filter", "Ropes")
                .key("Enter");

        screen.page().context().clearCookies();
        openOnBus("signals").enterCredentials(login, PASSWORD);
        assertThat(heading("Receivers")).isVisible();
        assertThat(heading("Offset")).hasCount(0);
        assertThat(screen.drop("Saved filters").follow("Ropes").names())
                .hasText(new String[] {"RopeForce", "RopeLength"});
        screen.drop("Saved filters").follow("Delete Ropes");
        assertThat(screen.named(AriaRole.LINK, "Ropes")).hasCount(0);

        screen.signIn(canopy, "engineer");
        assertThat(openOnBus("signals").page().locator("thead")).containsText("Offset");
    }

    @Test
    void thePrintViewHasAllMatchingRows() throws Exception {
        addMessages(1_100);

        openOnBus("messages?f.canId.from=50").press("Print");

        assertThat(screen.page().locator(".print tbody tr")).hasCount(1_050);
        assertThat(screen.page().locator(".print .chip")).hasText("CAN id ≥ 0x32");
        assertThat(screen.page().locator("header")).isHidden();
    }

    @Test
    void theSelectedRowOpensTabsWhoseListsWorkLikeAnyOther() throws Exception {
        fillBus();
        openOnBus("messages").follow("Details of WinchStatus");
        assertThat(screen.rows("detail")).containsText(new String[] {"RopeForce", "RopeLength"});

        screen.click(screen.page().locator("#detail").getByText("Add a row"));
        screen.type("Name", "Speed")
                .type("Start bit (DBC)", "32")
                .type("Length (bits)", "8")
                .key("Enter");
        assertThat(screen.page().locator(".tabs")).containsText("Signals 3");

        assertThat(screen.follow("History").rows("detail")).containsText(new String[] {"Created"});
        assertThat(screen.open(screen.page().url()).rows("detail")).containsText(new String[] {"Created"});
    }

    @Test
    void aComputedListSortsAndFiltersToo() throws Exception {
        api.importDbc(
                busId, DBC.replace("16|16", "8|16").replace("0|2@", "15|2@").getBytes(StandardCharsets.UTF_8));

        openOnBus("findings?sort=messageId").click(heading("Finding"));
        assertThat(screen.rows("list")).containsText(new String[] {"reaches outside", "overlap"});

        screen.press("Filter").choose("Signals", "RopeForce").press("Apply");
        assertThat(screen.rows("list")).hasText(new Pattern[] {Pattern.compile("overlap")});
    }

    @Test
    void aListAtASiteHasNothingOfOtherSites() {
        assertThat(screen.open("/messages?q=LadderPosition").names()).hasCount(1);
        assertThat(screen.open("/messages?q=LadderPosition&site=" + siteId).names())
                .hasCount(0);
    }

    @Test
    void grantsAreFoundByTheirUser() {
        screen.signIn(canopy, "admin").open("/grants").search("bus-adm");

        assertThat(screen.rows("list").locator(".kind-choice")).hasText(new String[] {"Bus administrator"});
    }

    @Test
    void aDeclaredRowActionLeadsToItsPage() {
        screen.open("/buses?q=" + busName.substring(6)).follow("Export " + busName);

        assertThat(screen.page().locator("#export")).containsText(busName + ".dbc");
    }

    private Locator heading(String title) {
        return screen.page().locator("#list th").filter(new Locator.FilterOptions().setHasText(title));
    }

    /** Of lengths 1 and 2 in turn. */
    private void addMessages(int count) throws IOException, InterruptedException {
        String file = IntStream.range(0, count)
                .mapToObj(id -> "BO_ %d Frame%02d: %d Vector__XXX\n".formatted(id, id, 1 + id % 2))
                .collect(joining());
        api.importDbc(busId, file.getBytes(StandardCharsets.UTF_8));
    }
}
