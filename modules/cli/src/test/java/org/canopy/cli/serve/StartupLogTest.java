package org.canopy.cli.serve;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupLogTest {
    private static final String FAILURE = """
            2030-01-01 08:00:00,000 ERROR [controller] (boot) WFLYCTL0013: Operation ("add") failed: {"a" => "Failed
                Caused by: java.lang.IllegalStateException: java.sql.SQLException: No connection
                Caused by: java.net.ConnectException: Connection refused"}}
            2030-01-01 08:00:01,000 INFO  [server] (boot) Started with errors
            """;

    @TempDir
    private Path folder;

    @Test
    void namesTheCausesOfAFailedDeployment() throws IOException {
        StartupLog log = StartupLog.follow(folder.resolve("log"));
        Files.writeString(log.file(), FAILURE);

        assertThat(log.failure()).hasValue("  No connection\n  Connection refused");
    }

    @Test
    void ignoresTheFailureOfAnEarlierStart() throws IOException {
        StartupLog log = StartupLog.follow(Files.writeString(folder.resolve("log"), FAILURE));
        Files.writeString(log.file(), "2030-01-02 08:00:00,000 INFO  [server] (boot) Started\n", APPEND);

        assertThat(log.failure()).isEmpty();
    }
}
