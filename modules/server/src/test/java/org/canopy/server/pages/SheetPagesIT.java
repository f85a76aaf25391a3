package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SheetPagesIT extends OnOwnBus {
    private static final String PASTE = "Or paste cells, with their headings";

    @Test
    void pastedCellsAreMappedPreviewedAndImported() throws Exception {
        fillBus();
        openOnBus("signals")
                .drop("More")
                .follow("Import rows")
                .type(PASTE, "Name\tScale\nRopeForce\tmuch\nRopeLength\t1,000\n")
                .press("Next");
        assertThat(screen.page().locator(".trail a")).hasText(new String[] {"Home", "North plant", busName, "Signals"});
        assertThat(screen.page().locator(".menu a[aria-current=true]")).hasText("Signals");
        screen.select("Field for the column Scale", "Factor").press("Preview");

        assertThat(screen.rows("remarks")).containsText(new String[] {"Scale (B2)", "Scale (B3)"});
        assertThat(screen.named(AriaRole.BUTTON, "Import")).hasCount(0);

        screen.press("Choose another file")
                .type(PASTE, "Name\tFactor\nRopeForce\t0,25\n")
                .press("Next")
                .press("Preview");
        assertThat(screen.rows("changes").locator("ins")).hasText("0.25");
        screen.press("Import");

        assertThat(screen.notes()).containsText("0 created, 1 changed");
        assertThat(signal("RopeForce").path("factor").asText()).isEqualTo("0.25");
    }

    @Test
    void anExportFollowsTheSearchOfItsList() throws Exception {
        fillBus();

        assertThat(openOnBus("signals")
                        .search("rope")
                        .drop("More")
                        .download("Export as CSV")
                        .lines())
                .hasSize(3)
                .anyMatch(line -> line.contains("Pull on the rope"));
        assertThat(openOnBus("changes").drop("More").download("Export as CSV")).contains("Imported");
    }

    @Test
    void aMatrixThatSaysOnlyMotorolaIsImportedOnceTheUserHasAnswered() throws Exception {
        String matrix =
                "Msg Name,Msg ID,DLC,Signal Name,Byte Order,Start Bit,Bit Length\nWinch,0x10,8,Force,Motorola,8,16\n";

        assertThat(openOnBus("import").upload("matrix.csv", matrix).notes())
                .containsText("which end of a Motorola signal");
        screen.option("Most significant bit (as in DBC files)");
        assertThat(screen.rows("resulting").locator("td")).containsText(new String[] {"Force", "8", "16"});
        screen.option("Least significant bit (as in CANdb++)").press("Preview").press("Import");

        assertThat(screen.notes()).containsText("2 created");
        assertThat(signal("Force").path("startBit").asInt()).isEqualTo(7);
    }

    @Test
    void aMigrationShowsItsDryRunFirst() throws Exception {
        screen.signIn(canopy, "admin");
        openOnBus("migrate")
                .attach(
                        "The mapping (yml), with Access files (mdb, accdb), the CSV files of one database, or a zip of each folder of CSV files",
                        Map.of(
                                "old.yml",
                                "tables: [{into: nodes, from: Units, fields: {name: Name, number: Address}}]",
                                "Units.csv",
                                "Name;Address\nWinch;5\nCrane;500\n"))
                .press("Dry run")
                .type("Bus", busName)
                .press("Dry run");

        assertThat(screen.page().locator(".targets a")).hasAttribute("href", "/buses/" + busId);

        assertThat(screen.rows("tallies").locator("td"))
                .containsText(new String[] {"CSV, Units", "Nodes", "2", "1", "0", "1"});
        assertThat(screen.rows("remarks")).containsText("Address: Must be at most 127");
        assertThat(api.total("nodes?busId=" + busId)).isZero();

        assertThat(screen.press("Migrate the ticked tables").page().locator("#confirm"))
                .containsText("was migrated");
        assertThat(api.total("nodes?busId=" + busId)).isOne();
    }
}
