package org.canopy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.canopy.cli.common.Environment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command refuses before it needs a server. */
class CanopyTest {
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @CsvSource({
        "serve, CANOPY_PORT, http",
        "serve, CANOPY_PORT, 0",
        "serve, CANOPY_PORT, 65536",
        "serve, CANOPY_DB_URL, postgres:canopy",
        "serve, CANOPY_DATA, data;MODE=MySQL",
        "export --bus Body, CANOPY_TOKEN, ''",
        "export --bus Body, CANOPY_TOKEN, two words",
        "export --bus Body, CANOPY_URL, no-scheme"
    })
    void aBadSettingIsNamedInOneLine(String arguments, String variable, String value) {
        Map<String, String> variables = new HashMap<>(Map.of("CANOPY_TOKEN", "secret"));
        variables.put(variable, value);

        assertThat(run(variables, arguments.split(" "))).isOne();
        assertThat(err.toString()).contains(variable).hasLineCount(1);
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path folder) {
        Path file = folder.resolve("absent.dbc");

        assertThat(run(Map.of(), "import", file.toString(), "--bus", "Body")).isOne();
        assertThat(err.toString()).startsWith(file + ": No such file");
    }

    @Test
    void aFileAboveTheLimitIsNotSent(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("huge.dbc"), new byte[60_000_000]);

        assertThat(run(Map.of(), "import", file.toString(), "--bus", "Body")).isOne();
        assertThat(err.toString()).contains("larger than 50 MB");
    }

    @Test
    void noCommandShowsTheUsage() {
        assertThat(run(Map.of())).isEqualTo(2);
        assertThat(err.toString()).contains("serve", "import", "export", "token");
    }

    private int run(Map<String, String> variables, String... arguments) {
        return Canopy.commandLine(new Environment(variables))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}
