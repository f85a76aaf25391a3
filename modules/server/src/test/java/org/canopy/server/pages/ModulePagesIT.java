package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModulePagesIT extends OnOwnBus {
    private static final String SETTINGS = """
    #module,format,partNumber,hardwarePartNumber,node,nodeNumber
    module,1,W-100,H-1,Winch,1
    #pin,connector,hardwarePin,softwarePin,connectorFunction,pinLabel,configuredCode
    pin,X2,1,IN1,AI,SERIES,1
    pin,X3,1,OUT1,DO,SERIES,
    #function-code,number,input,output,description:en
    function-code,1,true,false,Rope force
    function-code,2,false,true,Brake
    """;

    @Test
    void fromAnEmptyBusToAnExportedSettingsFile() throws Exception {
        screen.signIn(canopy, "site-admin");
        openOnBus("identifier-slots").press("Add CANopen transmit PDOs");
        assertThat(screen.rows("list")).hasCount(4);

        screen.follow("Function codes")
                .follow("Reserve numbers")
                .type("How many", "2")
                .type("From number", "40")
                .press("Reserve");
        assertThat(screen.notes()).containsText("Reserved for you: 40, 41");
        screen.follow("Parameters")
                .follow("Create parameter")
                .type("Number", "7")
                .type("Default value", "2.5")
                .press("Save");
        screen.follow("Function codes")
                .openForm("40")
                .tick("Input")
                .choose("Parameters", "7")
                .type("Description (English)", "Rope force")
                .type("Description (Deutsch)", "Seilkraft")
                .press("Save");

        screen.follow("Hardware modules")
                .follow("Create hardware module")
                .type("Part number", "0815")
                .press("Save");
        addPin("1", "IN1", "SERIES");
        addPin("2", "IN2", "SPARE");

        screen.follow("Give it software")
                .type("Part number", "4711")
                .type("Software version", "1.0")
                .type("Released on", "2026-03-31")
                .press("Next");
        screen.type("Name", "Winch").type("Number", "5").press("Next").press("Next");
        screen.follow("Select Approved function codes from the list")
                .tick("Tick 40")
                .press("Select the ticked rows")
                .press("Next");
        screen.select("X2.1 IN1 (AI)", "40 Rope force").press("Next");
        assertThat(screen.rows("changes")).hasCount(8);
        assertThat(api.total("nodes?busId=" + busId)).isZero();
        screen.press("Create the module");
        assertThat(screen.heading()).hasText("Software module 4711");

        screen.tab("Error codes")
                .press("Add a row")
                .type("Number", "3")
                .type("Remedy (English)", "Ease the rope")
                .press("Save");
        screen.follow("Signal types")
                .follow("Create signal type")
                .type("Name", "Pressure")
                .type("Length (bits)", "12")
                .choose("Metric measurement", "Pressure in bar")
                .press("Save");
        screen.follow("Place in a message").choose("Message", "Winch_TPDO1");
        assertThat(screen.field("Start bit (DBC)")).hasValue("0");
        assertThat(screen.field("Unit")).hasValue("bar");
        screen.type("Name", "Oil").press("Save");
        screen.follow("Function codes").openForm("40").choose("Writes", "Oil").press("Save");

        screen.follow("Export settings").choose("Software modules", "4711", "4711 1.0");
        // Other tests add languages.
        screen.page()
                .locator("#settings [type=checkbox]:not([value=en], [value=de])")
                .all()
                .forEach(Locator::uncheck);
        String file = screen.download();

        assertThat(file.lines().filter(line -> !line.contains("#")))
                .containsExactly(
                        "module,1,4711,1.0,2026-03-31,0815,,Winch,5,,",
                        "message,0x185,Winch_TPDO1,false,8,,true,,",
                        "message,0x285,Winch_TPDO2,false,8,,true,,",
                        "message,0x385,Winch_TPDO3,false,8,,true,,",
                        "message,0x485,Winch_TPDO4,false,8,,true,,",
                        "signal,0x185,Oil,0,0,12,intel,integer,false,0.01,0,0,40,bar,false,false,,",
                        "pin,X2,1,IN1,AI,SERIES,,,40,40,,,",
                        "function-code,40,true,false,Rope force,Seilkraft",
                        "parameter,40,7,,,2.5,,",
                        "code-signal,40,0x185,Oil,0,true",
                        "error-code,3,,,Ease the rope,");
    }

    @Test
    void severalSettingsFilesArePreviewedAndImportedTogether() throws Exception {
        openOnBus("import-settings")
                .upload("Settings files", Map.of("a.csv", SETTINGS, "b.csv", SETTINGS.replace("W-100", "W-200")));
        assertThat(screen.rows("changes")).hasCount(12);
        assertThat(api.total("software-modules?busId=" + busId)).isZero();

        screen.press("Import");

        assertThat(screen.names()).hasText(new String[] {"W-100", "W-200"});
        assertThat(screen.open("/search?q=w-20").rows("detail").first()).containsText("W-200");
    }

    @Test
    void codesAreApprovedAndWithdrawnInThePickerAndAllPinsAreDeletedAtOnce() throws Exception {
        openModule();
        screen.press("Withdraw codes").tick("Tick all rows").press("Select the ticked rows");
        assertThat(screen.notes()).containsText("Pin IN1 can have function code 1 only while that is approved");

        screen.press("Delete all").press("Delete");
        assertThat(screen.rows("detail")).hasCount(0);
        assertThat(screen.tab("Differences").rows("detail")).hasCount(2);
        assertThat(screen.rows("detail").first()).containsText("Only in the hardware module");

        screen.press("Withdraw codes").tick("Tick all rows").press("Select the ticked rows");
        screen.press("Approve codes").tick("Tick 1").tick("Tick 2").press("Select the ticked rows");
        assertThat(screen.notes()).containsText("Function codes approved: 2");
        assertThat(screen.tab("Approved function codes").rows("detail")).hasCount(2);
    }

    @Test
    void aWizardThatIsRefusedOrCancelledLeavesNothing() throws Exception {
        openModule();
        openOnBus("wizard")
                .choose("Hardware module", "H-1")
                .type("Part number", "W-100")
                .press("Next");
        assertThat(screen.errorOf("Part number")).containsText("already taken");

        screen.type("Part number", "W-300")
                .press("Next")
                .type("Name", "Crane")
                .type("Number", "1")
                .press("Next");
        assertThat(screen.errorOf("Number")).containsText("already taken by node Winch");
        screen.type("Number", "2").press("Next").press("Back").press("Back");
        assertThat(screen.field("Part number")).hasValue("W-300");

        assertThat(screen.follow("Cancel").names()).hasText("W-100");
        assertThat(api.total("nodes?busId=" + busId)).isOne();
    }

    @Test
    void theWizardHasItsStepsAgainAfterTheSessionEnded() throws Exception {
        openModule();
        openOnBus("wizard")
                .choose("Hardware module", "H-1")
                .type("Part number", "W-300")
                .press("Next");
        screen.type("Name", "Crane").dropSession().press("Next");

        signInAgain();

        assertThat(screen.field("Part number")).hasValue("W-300");
        assertThat(screen.press("Next").field("Name")).hasValue("Crane");
    }

    @Test
    void renumberingShowsTheMessagesThatMoveBeforeItIsSaved() throws Exception {
        api.create("identifier-slots", Map.of("busId", busId, "name", "State", "base", 0x180));
        api.create("nodes", Map.of("busId", busId, "name", "Crane", "number", 1));

        openOnBus("nodes").openForm("Crane").type("Number", "9").press("Save");
        assertThat(screen.notes()).containsText("Message Crane_State: CAN id0x181 → 0x189");
        assertThat(api.total("messages?canId=0x189&busId=" + busId)).isZero();

        screen.press("Save");
        assertThat(api.total("messages?canId=0x189&busId=" + busId)).isOne();
    }

    @Test
    void aCopyListsWhatComesAlongAndTakesADecisionForEachConflict() throws Exception {
        api.create("function-codes", Map.of("busId", busId, "number", 101));
        screen.signIn(canopy, "site-admin").open("/function-codes?bus=" + idOf("buses?name=Aerial%20truck"));
        screen.tick("Tick 101")
                .tick("Tick 102")
                .press("Copy to another bus")
                .select("Target bus", "North plant › " + busName)
                .press("Preview");
        assertThat(screen.rows("copyPlan").first()).containsText("Exists, and differs");

        screen.select("What to do with function code 101 Outlet pressure", "Rename")
                .type("New key of 101 Outlet pressure", "900");
        screen.select("What to do with parameter 10 Warning pressure in bar", "Leave out");
        assertThat(screen.notes()).containsText("loses its link to parameter 10");
        screen.press("Copy");

        assertThat(screen.rows("list").locator("td.kind-integer")).hasText(new String[] {"101", "102", "900"});
        assertThat(api.total("parameters?busId=" + busId)).isOne();
    }

    @Test
    void theQuestionsAboutTheDemoTruckAreAnsweredInTheUsersUnits() throws Exception {
        long truck = idOf("buses?name=Aerial%20truck");
        assertThat(api.total("software-pins?busId=" + truck)).isGreaterThanOrEqualTo(60);
        assertThat(api.total("function-codes?busId=" + truck)).isGreaterThanOrEqualTo(40);
        signInAsNew("reader");
        screen.open("/profile").select("Unit system", "Imperial").press("Save");

        screen.open("/software-modules?bus=" + truck)
                .follow("0420-1100")
                .follow("Messages and signals")
                .follow("Its function codes")
                .follow("Sent or written");
        assertThat(screen.rows("detail")).hasCount(9);
        assertThat(screen.rows("detail").first()).containsText("psi");
        assertThat(screen.follow("OutletPressure").page().locator(".facts")).containsText("580");
        assertThat(screen.follow("Where used").rows("detail").first()).containsText("Outlet pressure");
        assertThat(screen.follow("Signal types").rows("list").first()).containsText("105ft");
        assertThat(screen.follow("Function codes")
                        .select("Show", "Without a signal")
                        .rows("list"))
                .hasCount(0);
    }

    private void openModule() throws Exception {
        api.importSettings(busId, SETTINGS);
        openOnBus("software-modules").follow("W-100");
    }

    private void addPin(String place, String name, String label) {
        screen.press("Add a row")
                .type("Connector", "X2")
                .type("Pin", place)
                .type("Software pin", name)
                .type("Connector function", "AI")
                .type("Pin label", label)
                .press("Save");
    }
}
