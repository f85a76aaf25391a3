package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ImportPageIT extends OnOwnBus {
    private static final String REVISED = DBC.replace("(0.01,0)", "(0.02,0)").replace("Direction :", "Sense :");

    @BeforeEach
    void openImport() throws IOException, InterruptedException {
        fillBus();
        openOnBus("import");
    }

    @Test
    void thePreviewListsChangesAndWarningsWithTheirLinesAndSavesNothing() throws Exception {
        screen.upload("revised.dbc", REVISED);

        assertThat(screen.rows("changes"))
                .containsText(new String[] {"CreatedSignalSense", "DeletedSignalDirection", "ChangedSignalRopeLength"});
        assertThat(screen.page().locator("tr.group"))
                .hasText(new String[] {"Message WinchRequest", "Message WinchStatus"});
        assertThat(screen.rows("changes").locator("ins")).hasText("0.02");
        assertThat(screen.rows("remarks").first().locator("td"))
                .containsText(new String[] {"13", "Warning", "Direction"});
        assertThat(signal("RopeLength").path("factor").asText()).isEqualTo("0.01");
    }

    @Test
    void progressShowsWhileTheFileIsRead() {
        // Holds back the first question of how far the job is, so that even a quick one is seen working.
        screen.page().route("**/import?*", route -> {
            if (!String.valueOf(route.request().postData()).contains("working")) {
                route.resume();
            }
        });
        screen.field(Screen.NETWORK_FILE)
                .setInputFiles(new FilePayload("a.dbc", "text/plain", DBC.getBytes(StandardCharsets.UTF_8)));
        screen.named(AriaRole.BUTTON, "Preview").click();

        assertThat(screen.page().getByRole(AriaRole.PROGRESSBAR)).isVisible();
        // Or a late request would reach the handler while the tab closes.
        screen.page().unrouteAll();
    }

    @Test
    void theSameFileHasNothingToImport() {
        screen.upload("same.dbc", DBC);

        assertThat(screen.page().locator("#confirm")).containsText("There is nothing to import");
        assertThat(screen.named(AriaRole.BUTTON, "Import")).hasCount(0);
    }

    @Test
    void aPreviewThatSomeoneOvertookIsMadeAgainInsteadOfImported() throws Exception {
        screen.upload("revised.dbc", REVISED);
        assertThat(screen.rows("changes")).hasCount(3);
        api.importDbc(busId, DBC.replace("\"kN\"", "\"t\"").getBytes(StandardCharsets.UTF_8));

        screen.press("Import");

        assertThat(screen.rows("changes")).hasCount(4);
        assertThat(screen.refusal()).containsText("Someone changed the bus");
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("t");
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of("%PDF-1.7\n1 0 obj\n", "PDF"),
                Arguments.of(DBC.substring(0, DBC.indexOf("(0.01")), "Line 7"),
                Arguments.of(DBC + "CM_ \"never closed;\n", "Line 14"),
                Arguments.of(DBC.replace("BO_ 512", "BO_ 496"), "Line 9"),
                Arguments.of(DBC.replace("(0.1,", "(1E+999999999,"), "Line 6"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void aBadFileIsRefusedWithItsCauseAndTheBusStays(String content, String cause) throws Exception {
        byte[] before = api.exportDbc(busId);

        screen.upload("bad.dbc", content);

        assertThat(screen.notes()).containsText(cause);
        assertThat(api.exportDbc(busId)).isEqualTo(before);
    }

    @Test
    void aFilePastTheLimitIsRefusedByTheBrowserAndByTheServer(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.dbc");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(60_000_000);
        }
        screen.field(Screen.NETWORK_FILE).setInputFiles(huge);
        assertThat(screen.errorOf(Screen.NETWORK_FILE)).containsText("50 MB");

        screen.field(Screen.NETWORK_FILE).evaluate("input => delete input.dataset.limit");
        screen.field(Screen.NETWORK_FILE).setInputFiles(huge);
        screen.press("Preview");
        assertThat(screen.notes()).containsText("50 MB");
    }
}
