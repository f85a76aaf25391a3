package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PeoplesFilesPagesIT extends OnOwnBus {
    private static final String SHEET = """
Frame name,CAN ID,Signal,Start bit,Length (bit),Byte order,%s,Unit,Sender
WinchStatus,0x1F0,%s,0,16,Intel,0.1,kN,Winch
WinchStatus,0x1F0,RopeLength,16,16,Intel,0.01,m,Winch
""";

    @Test
    void aCorrectedColumnIsSavedAsAProfileThatReadsTheNextFileAndWritesItsLayout() throws Exception {
        String heading = "Kq " + busId;
        openOnBus("import").upload("first.csv", SHEET.formatted(heading, "RopeForce"));
        assertThat(screen.rows("resulting")).hasCount(2);
        assertThat(screen.rows("resulting").first()).not().containsText("0.1");

        screen.select("Field for the column " + heading, "Factor");
        assertThat(screen.rows("resulting").first()).containsText("0.1");
        screen.type("Name of the profile", busName).press("Save as profile");
        assertThat(screen.field("Read by")).hasValue(busName);
        screen.press("Preview").press("Import");
        assertThat(screen.notes()).containsText("4 created");

        openOnBus("import").upload("second.csv", SHEET.formatted(heading, "RopePull"));
        assertThat(screen.page().locator("#confirm")).containsText("read by the profile \"" + busName);
        screen.press("Import");
        assertThat(screen.notes()).containsText("1 created");
        assertThat(signal("RopePull").path("factor").asText()).isEqualTo("0.1");

        assertThat(openOnBus("export")
                        .select("Format", "Communication matrix (CSV)")
                        .select("Layout", busName)
                        .download()
                        .lines())
                .hasSize(3)
                .anyMatch(line -> line.endsWith(heading + ",Unit,Sender"))
                .anyMatch(line -> line.contains("RopePull,0,16,Intel,0.1,kN"));
    }

    @Test
    void theUsualBusTypesAreAddedOnce() {
        screen.signIn(canopy, "admin").open("/bus-types").press("Add the usual bus types");

        assertThat(screen.notes()).containsText("CAN 125k");
        assertThat(screen.press("Add the usual bus types").notes()).containsText("has all the usual");
    }

    @Test
    void theUserChoosesBetweenTwoMessagesOfOneId() throws Exception {
        fillBus();
        openOnBus("import")
                .option("Add and update, but delete nothing")
                .upload(
                        "crane.dbc",
                        "BU_: Crane\nBO_ 496 CraneStatus: 8 Crane\n SG_ Angle : 0|8@1+ (1,0) [0|0] \"\" Crane\n");
        assertThat(screen.notes()).containsText("CraneStatus of the file is left out");

        screen.option("Take those of the file");
        assertThat(screen.page().locator(".asks")).containsText("replaces it");
        screen.press("Import");

        assertThat(screen.heading()).containsText("Messages");
        assertThat(api.get("signals?busId=" + busId).findValuesAsText("name"))
                .containsExactlyInAnyOrder("Angle", "Direction");
    }

    @Test
    void filesThatAreDroppedOnASiteBecomeBusesAfterOnePreview() throws Exception {
        screen.signIn(canopy, "bus-admin").open("/");
        screen.dropOn(
                screen.page().locator("section.site").first(),
                Map.of(
                        busName + " A.dbc",
                        DBC + "CM_ BO_ 7 \"Gone\";",
                        busName + " B.csv",
                        "Msg Name,Msg ID,Signal Name,Start Bit,Bit Length,Kz\nDoor,0x10,Angle,0,8,0.5\n",
                        "cut.dbc",
                        "BU_: A\nBO_ 1 Door: 8 A\n SG_ Open : 0|1@",
                        "notes.pdf",
                        "%PDF"));

        assertThat(screen.page().locator(".new-buses tbody tr")).hasCount(3);
        assertThat(screen.page().locator("#confirm"))
                .containsText(
                        Pattern.compile("notes.pdf.*does not state the byte order.*It is left out", Pattern.DOTALL));
        assertThat(screen.field("Bus type for " + busName + " A.dbc")).hasValue("CAN 500k");
        screen.type("Name of the bus for " + busName + " A.dbc", "Pump").press("Create the buses");
        assertThat(screen.page().locator("#import")).containsText("There is a bus \"Pump\" already. Choose");
        screen.type("Name of the bus for " + busName + " A.dbc", busName + " Crane")
                .press("Columns")
                .select("Field for the column Kz", "Factor")
                .press("Preview")
                .press("Create the buses");

        assertThat(screen.notes()).containsText("Created: " + busName + " Crane, " + busName + " B.");
        assertThat(api.exportDbc(idOf("buses?name=" + (busName + " B").replace(" ", "%20"))))
                .asString()
                .contains("Angle : 0|8@1+ (0.5,0)");
    }
}
