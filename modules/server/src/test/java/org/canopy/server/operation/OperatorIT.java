package org.canopy.server.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Distribution;
import org.canopy.server.support.Outcome;
import org.canopy.server.support.Postgres;
import org.canopy.server.support.Unpacked;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Runs the shell blocks of docs/database.md as they stand, in the unpacked zip. */
class OperatorIT {
    private static final byte[] NETWORK = """
            VERSION ""
            BU_: Pump
            BO_ 256 State: 8 Pump
             SG_ Oil : 0|8@1+ (0.5,-40) [-40|87.5] "°C" Pump
            CM_ SG_ 256 Oil "Öltemperatur";
            """.getBytes(UTF_8);

    @AutoClose
    private final Unpacked unpacked = new Unpacked();

    @AutoClose
    private final Postgres database = new Postgres();

    @AutoClose
    private final CanopyProcess production = new CanopyProcess();

    @AutoClose
    private final CanopyProcess trial =
            new CanopyProcess().with("CANOPY_DATA", unpacked.home().resolve("trial"));

    OperatorIT() throws Exception {}

    @Test
    void theManualLeadsFromAnEmptyServerToARestoredCopy() throws Exception {
        run("1. Create the roles");
        run("2. Migrate");
        String start = block("3. Start");
        Caller admin = Caller.admin(
                production.through(command -> shell(command, start)).start());
        long busId = admin.create(
                "buses", "{'siteId': ?, 'name': 'Body'}", admin.create("sites", "{'code': 'A', 'name': 'A'}"));
        String bus = "buses/" + busId;
        admin.upload(bus + "/import", NETWORK).expect(200);
        long release = admin.create("releases", "{'busId': ?, 'name': '1', 'acceptFindings': true}", busId);
        String signal = "signals/" + admin.get("signals").number("/items/0/id");
        admin.with("Change-Reason", "New%20sensor")
                .patch(signal, "{'factor': '0.25'}")
                .expect(200);
        run("4. Back up");
        run("5. Try the backup");

        Caller restored = admin.at(trial.start());

        assertThat(restored.get(signal + "/history").each("reason")).containsExactly("New sensor", "");
        for (String route : List.of(
                bus + "/export",
                bus + "/export?releaseId=" + release,
                bus + "/history",
                signal + "/history",
                "revisions",
                "releases")) {
            assertThat(restored.get(route).expect(200).bytes())
                    .as(route)
                    .isEqualTo(admin.get(route).bytes());
        }
    }

    private void run(String heading) throws Exception {
        Outcome.of(shell(Distribution.command(Map.of()), block(heading))).success();
    }

    private String block(String heading) throws IOException {
        return Pattern.compile("(?s)### " + Pattern.quote(heading) + "\n.*?```sh\n(.*?)```")
                .matcher(Files.readString(unpacked.home().resolve("docs/database.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private ProcessBuilder shell(ProcessBuilder command, String script) {
        command.environment().putAll(database.superuser());
        command.environment()
                .putAll(Map.of(
                        "DB",
                        URI.create(database.url().substring("jdbc:".length())).getAuthority(),
                        "OWNER_PASSWORD",
                        "it's the owner's",
                        "APP_PASSWORD",
                        "$$ and ${more} \\ \"ä\""));
        return command.command("sh", "-ec", script).directory(unpacked.home().toFile());
    }
}
