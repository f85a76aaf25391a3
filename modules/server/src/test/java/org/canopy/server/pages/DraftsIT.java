package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input outlasts a reload and the end of the session, for the person who typed it. */
class DraftsIT extends OnOwnBus {

    private static final String ATTRIBUTES = """
            BA_DEF_ SG_ "Start" INT 0 500;
            BA_DEF_ SG_ "Timeout" INT 0 500;
            """;

    private final List<String> questions = new ArrayList<>();

    @BeforeEach
    void openSignals() throws Exception {
        api.importDbc(busId, (DBC + ATTRIBUTES).getBytes(UTF_8));
        screen.page().onDialog(question -> {
            questions.add(question.type());
            question.accept();
        });
        openOnBus("signals");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestoredDraftMeetsWhatAColleagueHasSavedMeanwhile(boolean inRow) throws Exception {
        screen.edit("RopeForce", inRow).type("Factor", "0.5").dropSession();
        someoneChanges("RopeForce", Map.of("factor", "0.25", "unit", "t"));
        screen.press("Save");
        signInAgain();
        assertThat(screen.field("Factor")).hasValue("0.5");

        screen.press("Save");

        assertThat(screen.refusal()).containsText("Factor: Was changed from 0.1 to 0.25.");
        assertThat(signal("RopeForce").path("factor").asText()).isEqualTo("0.25");
        screen.press("Save");
        assertThat(signal("RopeForce").path("factor").asText()).isEqualTo("0.5");
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("t");
        assertThat(screen.notes()).hasText("Saved.");
        assertThat(questions).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDraftWaitsWhileAColleagueHasTheFormOpen(boolean inRow) throws Exception {
        screen.edit("RopeForce", inRow).type("Unit", "daN").dropSession();
        api.breakLocks(busId);
        try (BrowserContext elsewhere = screen.page()
                .context()
                .browser()
                .newContext(new Browser.NewContextOptions().setBaseURL(canopy.url("/")))) {
            Screen colleague = new Screen(elsewhere.newPage())
                    .signIn(canopy, "site-admin")
                    .open("/signals/" + signal("RopeForce").get("id") + "/edit");
            screen.press("Save");
            signInAgain();
            assertThat(kept()).containsText("Edit signal RopeForce");
            assertThat(kept()).containsText("daN");
            colleague.type("Factor", "2").press("Save");
        }

        screen.follow("Continue editing").press("Save").press("Save");

        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("daN");
        assertThat(signal("RopeForce").path("factor").asText()).isEqualTo("2");
        assertThat(kept()).hasCount(0);
    }

    @Test
    void anotherPersonInTheSameTabGetsNothingOfIt() throws Exception {
        String german = signInAsNew("engineer");
        screen.drop("Language").follow("Deutsch").page().context().clearCookies();
        screen.signIn(canopy, "engineer");
        openOnBus("signals").openForm("RopeLength").type("Description (English)", "Paid out");
        screen.dropSession().press("Save");
        api.breakLocks(busId);

        screen.enterCredentials(german, PASSWORD);

        assertThat(screen.field("Beschreibung (Deutsch)")).isEmpty();
        assertThat(screen.field("Beschreibung (English)")).isEmpty();
        assertThat(screen.notes()).hasCount(0);

        screen.dropSession().press("Speichern");
        api.breakLocks(busId);
        signInAgain();
        assertThat(screen.page().locator("textarea[lang=en]")).hasValue("Paid out");
    }

    /** Its cookie would take the place of the one that another tab gets by signing in. */
    @Test
    void figuresThatComeLaterStartNoSession() {
        screen.dropSession();

        Object asked = screen.page().evaluate("""
            async source => {
                document.querySelector('h1').dataset.later = source;
                await canopy.fillLater();
                return !document.querySelector('h1[data-later]');
            }""", "/bus-figures?bus=" + busId);

        assertThat(asked).isEqualTo(true);
        assertThat(screen.page().context().cookies())
                .extracting(cookie -> cookie.name)
                .doesNotContain("JSESSIONID");
    }

    @Test
    void aReloadKeepsEveryKindOfInputOfANewRecord() throws Exception {
        openOnBus("signals/new").choose("Message", "WinchRequest").choose("Receivers", "Panel");
        screen.type("Name", "Brake").type("Start bit (DBC)", "15").type("Length (bits)", "2");
        screen.option("Motorola").tick("Signed").type("Value labels", "0 = Off\n1 = On");
        screen.type("Description (Deutsch)", "Bremse <b>&").type("Reason", "New");

        screen.reload().press("Save");

        assertThat(new String(api.exportDbc(busId), UTF_8))
                .contains("Brake : 15|2@0- (1,0) [0|0] \"\" Panel", "0 \"Off\" 1 \"On\"");
        assertThat(signal("Brake").get("description").toString()).isEqualTo("{\"de\":\"Bremse <b>&\"}");
        assertThat(historyOf("Brake").at("/0/reason").asText()).isEqualTo("New");
        assertThat(openOnBus("signals/new").field("Name")).isEmpty();
    }

    @Test
    void aRowOfADetailListOutlastsAReloadUntilItIsCancelled() {
        openOnBus("messages").follow("Details of WinchStatus").follow("Edit RopeLength in the row");
        screen.type("Unit", "cm");

        assertThat(screen.reload().field("Unit")).hasValue("cm");
        assertThat(screen.reload().field("Unit")).hasValue("cm");

        screen.press("Cancel");
        assertThat(screen.reload().page().locator(".editing")).hasCount(0);
        assertThat(screen.notes()).hasCount(0);
    }

    @Test
    void aNewRowOutlastsTheSession() throws Exception {
        openOnBus("nodes").press("Add a row").type("Name", "Crane").key("Tab");
        screen.dropSession().press("Save");
        signInAgain();

        screen.press("Save");

        assertThat(api.total("nodes?name=Crane&busId=" + busId)).isOne();
    }

    @Test
    void theDraftOfADeletedRecordCanBeReadAndDiscarded() throws Exception {
        screen.follow("Edit RopeLength in the row").type("Unit", "fathom");
        api.breakLocks(busId);
        api.delete("signals/" + signal("RopeLength").get("id"));

        screen.reload();

        assertThat(kept()).containsText("fathom");
        screen.press("Discard");
        assertThat(screen.reload().notes()).hasCount(0);
    }

    @Test
    void leavingTheAttributesAsksAndThenForgets() throws Exception {
        openAttributes().type("Start", "20").follow("Nodes");

        assertThat(questions).containsExactly("beforeunload");
        assertThat(screen.notes()).hasCount(0);
        assertThat(openAttributes().field("Start")).isEmpty();
    }

    @Test
    void attributesOutlastTheSessionAndAreMergedOneByOne() throws Exception {
        openAttributes().type("Start", "20").dropSession();
        api.importDbc(busId, (DBC + ATTRIBUTES + """
                BA_ "Start" SG_ 496 RopeForce 30;
                BA_ "Timeout" SG_ 496 RopeForce 40;
                """).getBytes(UTF_8));
        screen.press("Save");
        signInAgain();

        screen.press("Save");

        assertThat(screen.page().locator(".clashes tbody tr > *"))
                .hasText(new String[] {"Start", "(empty)", "30", "20", "Take theirs"});
        assertThat(screen.press("Save").page().locator(".facts")).containsText("Start = 20");
        assertThat(screen.page().locator(".facts")).containsText("Timeout = 40");
    }

    @Test
    void aConflictOfAttributesOutlastsARefusalANewDefinitionAndAReload() throws Exception {
        openAttributes().type("Start", "20");
        api.importDbc(busId, (DBC + ATTRIBUTES + "BA_ \"Start\" SG_ 496 RopeForce 30;\n").getBytes(UTF_8));
        screen.press("Save").type("Timeout", "soon").press("Save");
        screen.type("Name", "Delay").press("Define an attribute");
        assertThat(screen.field("Delay")).isVisible();

        screen.reload();

        assertThat(screen.page().locator(".clashes tbody tr > *"))
                .hasText(new String[] {"Start", "(empty)", "30", "20", "Take theirs"});
    }

    @Test
    void aDraftThatCouldNotBePutBackOutlastsFurtherTyping() throws Exception {
        screen.openForm("RopeLength").type("Description (English)", "Paid out");
        Outage.NETWORK_CUT.during(screen, screen::reload);

        screen.type("Unit", "cm").press("Save");

        assertThat(signal("RopeLength").path("unit").asText()).isEqualTo("cm");
        assertThat(kept()).containsText("Paid out");
    }

    @Test
    void savingAttributesStaysForADefinitionThatWasBegun() throws Exception {
        openAttributes().type("Start", "20").type("Name", "Begun").press("Save");

        assertThat(screen.notes()).hasText("Saved.");
        assertThat(screen.field("Name")).hasValue("Begun");
    }

    @Test
    void signingOutAsksAndLeavesNothingInTheTab() {
        screen.openForm("RopeForce").type("Unit", "N").drop("Demo engineer").follow("Sign out");

        assertThat(screen.notes()).containsText("signed out");
        assertThat(questions).containsExactly("beforeunload");
        assertThat(screen.page().evaluate("sessionStorage.length")).isEqualTo(0);
    }

    private Screen openAttributes() throws Exception {
        return openOnBus("attributes?table=signals&id=" + signal("RopeForce").get("id"));
    }

    private Locator kept() {
        return screen.page().locator(".note.kept");
    }
}
