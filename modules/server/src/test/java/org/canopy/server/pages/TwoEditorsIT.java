package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A save that comes second keeps what the first one did, entry by entry. */
class TwoEditorsIT extends OnOwnBus {

    @BeforeEach
    void openSignals() throws Exception {
        fillBus();
        openOnBus("signals");
    }

    @Test
    void oneAddsALabelAndTheOtherRenamesOne() throws Exception {
        screen.openForm("Direction").type("Value labels", "0 = Stop\n1 = In\n2 = Out\n3 = Free");
        someoneImports(DBC.replace("\"In\"", "\"Haul\""));

        screen.press("Save");

        assertThat(screen.refusal()).containsText("Value labels: Was changed from 1 = In to 1 = Haul.");
        assertThat(clashes()).hasCount(0);
        screen.press("Save");
        assertThat(exported()).contains("0 \"Stop\" 1 \"Haul\" 2 \"Out\" 3 \"Free\"");
    }

    @Test
    void oneAddsAReceiverAndTheOtherRemovesOne() throws Exception {
        screen.openForm("RopeForce").choose("Receivers", "Winch");
        someoneChanges("RopeForce", Map.of("receiverIds", List.of()));

        assertThat(screen.press("Save").refusal()).containsText("Receivers: Panel was removed.");

        screen.press("Save");
        assertThat(exported()).contains("\"kN\" Winch\n");
    }

    @Test
    void eachLanguageIsMergedByItself() throws Exception {
        screen.openForm("RopeForce").type("Description (Deutsch)", "Zug am Seil");
        someoneChanges("RopeForce", Map.of("description", Map.of("en", "Rope tension")));

        assertThat(screen.press("Save").field("Description (English)")).hasValue("Rope tension");

        screen.press("Save");
        assertThat(signal("RopeForce").get("description").toString())
                .isEqualTo("{\"de\":\"Zug am Seil\",\"en\":\"Rope tension\"}");
    }

    @Test
    void trueConflictsStandSideBySideAndAreDecidedOneByOne() throws Exception {
        screen.openForm("Direction").type("Unit", "way").type("Value labels", "0 = Halt\n1 = Up\n2 = Out");
        someoneImports(DBC.replace("\"In\"", "\"Haul\"").replace("[0|2] \"\"", "[0|2] \"dir\""));

        screen.press("Save");

        assertThat(clashes().first().locator("> *"))
                .hasText(new String[] {"Unit", "(empty)", "dir", "way", "Take theirs"});
        assertThat(clashes().last().locator("> *"))
                .hasText(new String[] {"Value labels", "1 = In", "1 = Haul", "1 = Up", "Take theirs"});
        screen.click(clashes().last().locator("button")).press("Save");
        assertThat(exported()).contains("[0|2] \"way\"", "0 \"Halt\" 1 \"Haul\" 2 \"Out\"");
    }

    @Test
    void aRowShowsAConflictAsAFormDoes() throws Exception {
        screen.follow("Edit RopeForce in the row").type("Unit", "N").type("Factor", "2");
        someoneChanges("RopeForce", Map.of("unit", "t"));

        screen.press("Save").press("Take theirs").press("Save");

        assertThat(exported()).contains("RopeForce : 0|16@1+ (2,0) [0|500] \"t\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConflictThatIsNotDecidedComesBackAfterAReload(boolean inRow) throws Exception {
        screen.edit("RopeForce", inRow).type("Unit", "N").type("Factor", "2");
        someoneChanges("RopeForce", Map.of("unit", "t", "factor", "3"));
        screen.press("Save").press("Take theirs").page().onDialog(Dialog::accept);

        screen.reload().reload();

        assertThat(clashes().locator("> *")).hasText(new String[] {"Unit", "kN", "t", "N", "Take theirs"});
        screen.press("Save");
        assertThat(exported()).contains("(3,0) [0|500] \"N\"");
    }

    @Test
    void aValueThatWasTypedBackDuringAConflictOutlastsAReload() throws Exception {
        screen.openForm("RopeForce").type("Unit", "N");
        someoneChanges("RopeForce", Map.of("unit", "t", "factor", "3"));
        screen.press("Save").type("Factor", "0.1").page().onDialog(Dialog::accept);

        screen.reload().press("Take theirs").press("Save");

        assertThat(exported()).contains("(0.1,0) [0|500] \"t\"");
    }

    @Test
    void aHalfTypedListKeepsItsConflictThroughAReloadAndARefusal() throws Exception {
        screen.openForm("Direction").type("Value labels", "0 = Stop\n1 = Up");
        someoneImports(DBC.replace("\"In\"", "\"Haul\""));
        screen.press("Save").type("Value labels", "1 = Up\nFree").page().onDialog(Dialog::accept);

        screen.reload().press("Save");

        assertThat(clashes().locator("> *"))
                .hasText(new String[] {"Value labels", "1 = In", "1 = Haul", "1 = Up Free", "Take theirs"});
        screen.type("Value labels", "1 = Up\n3 = Free")
                .reload()
                .press("Take theirs")
                .press("Save");
        assertThat(exported()).contains("Direction 1 \"Haul\" 3 \"Free\"");
    }

    @Test
    void aConflictStaysUntilASaveSucceeds() throws Exception {
        String[] unit = {"Unit", "kN", "t", "N", "Take theirs"};
        screen.openForm("RopeForce").type("Unit", "N");
        someoneChanges("RopeForce", Map.of("unit", "t"));
        screen.press("Save").type("Factor", "abc").press("Save");
        assertThat(clashes().locator("> *")).hasText(unit);
        someoneChanges("RopeForce", Map.of("offset", "5"));

        screen.type("Factor", "2").press("Save");

        assertThat(clashes().locator("> *")).hasText(unit);
        assertThat(screen.refusal()).containsText("Offset: Was changed from 0 to 5.");
        screen.press("Take theirs").press("Save");
        assertThat(exported()).contains("(2,5) [0|500] \"t\"");
    }

    private void someoneImports(String file) throws Exception {
        api.breakLocks(busId);
        api.importDbc(busId, file.getBytes(UTF_8));
    }

    private Locator clashes() {
        return screen.page().locator(".clashes tbody tr");
    }

    private String exported() throws Exception {
        return new String(api.exportDbc(busId), UTF_8);
    }
}
