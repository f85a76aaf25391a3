package org.canopy.server.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.BrowserSession;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Chromium;
import org.canopy.server.support.RunningCanopy;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LauncherIT {
    @AutoClose
    private final CanopyProcess server = new CanopyProcess();

    @Test
    void dataSurvivesARestartAKillAndAPasswordReset() throws Exception {
        RunningCanopy canopy = server.start();
        anEmptyCanopySaysWhatToDo(canopy);
        ApiClient api = ApiClient.asAdmin(canopy);
        api.createSite("STOPPED");
        aSecondServerNeedsADataFolderOfItsOwn();

        server.stop();
        assertThat(server.log()).as("a clean stop").contains("WFLYSRV0050").doesNotContain(" ERROR ");
        server.start();
        assertThat(server.console()).doesNotContain(canopy.password("admin"));
        api.createSite("KILLED");

        server.kill();
        assertThat(server.run("admin", "reset-password")).isZero();
        RunningCanopy afterReset = server.start();
        assertThat(afterReset.password("admin")).isNotEqualTo(canopy.password("admin"));
        assertThat(ApiClient.asAdmin(afterReset)
                        .get("users/1/history")
                        .at("/items/0/reason")
                        .asText())
                .isEqualTo("canopy admin reset-password");
        assertThat(api.get("sites").findValuesAsText("code")).containsExactlyInAnyOrder("STOPPED", "KILLED");
        assertThat(server.log()).doesNotContain(canopy.password("admin"));
    }

    private static void anEmptyCanopySaysWhatToDo(RunningCanopy canopy) throws Exception {
        try (Chromium chromium = new Chromium();
                BrowserSession session = new BrowserSession(chromium.browser(), canopy.address())) {
            Page page = session.newPage();
            page.navigate("/");
            page.locator("[autocomplete=username]").fill("admin");
            page.locator("[type=password]").fill(canopy.password("admin"));
            page.locator("[type=submit]").click();

            assertThat(page.locator("main:has(.trail)").innerText()).contains("Canopy is empty");
            assertThat(session.faults()).isEmpty();
        }
    }

    /** A step of the test above, which spares it a start. */
    private void aSecondServerNeedsADataFolderOfItsOwn() throws Exception {
        try (CanopyProcess intruder = new CanopyProcess().with("CANOPY_DATA", server.data());
                CanopyProcess neighbour = new CanopyProcess()) {
            assertThat(intruder.startAndAwaitExit()).isOne();
            assertThat(intruder.console()).contains("Another Canopy is using the data folder " + server.data());

            Path fullLog =
                    Files.createDirectories(neighbour.data().resolve("log")).resolve("canopy.log");
            Files.write(fullLog, new byte[10 << 20]);
            assertThat(ApiClient.asAdmin(neighbour.start()).total("sites")).isZero();
            assertThat(fullLog.resolveSibling("canopy.log.1"))
                    .as("a full log is set aside")
                    .exists();
            assertThat(Files.size(fullLog)).isLessThan(1 << 20);
        }
    }

    @Test
    void aPortInUseIsRefusedBeforeAnythingIsWritten() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.with("CANOPY_PORT", taken.getLocalPort());

            assertThat(server.startAndAwaitExit()).isOne();
            assertThat(server.console()).contains("cannot listen on port " + taken.getLocalPort(), "CANOPY_PORT");
            assertThat(server.data()).doesNotExist();
        }
    }

    @Test
    void aStartThatTakesTooLongNamesItsLimit() throws Exception {
        assertThat(server.with("CANOPY_START_SECONDS", 1).startAndAwaitExit()).isOne();

        assertThat(server.console()).contains("limit of 1 seconds", "Raise CANOPY_START_SECONDS");
    }

    @Test
    void aDatabaseThatCannotBeOpenedEndsTheStartWithItsCause() throws Exception {
        server.with("CANOPY_DB_URL", "jdbc:h2:file:" + server.data().resolve("absent") + ";IFEXISTS=TRUE")
                .with("CANOPY_DB_PASSWORD", "never-shown");

        assertThat(server.startAndAwaitExit()).isOne();
        assertThat(server.console())
                .contains("Canopy could not start", "absent", "not found")
                .doesNotContain("Canopy is ready", "never-shown");
    }
}
