package org.canopy.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DiffCommandTest {

    private static final String DBC = """
            BU_: Pump Cab
            BO_ 256 Status: 8 Pump
             SG_ Pressure : 0|16@1+ (0.1,0) [0|40] "bar" Cab
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void filesThatMeanTheSameGiveNothing() throws IOException {
        assertThat(diff("\uFEFF"
                        + DBC.replace("Pump Cab", "Cab Pump")
                                .replace("0.1,", "0.10,")
                                .replace("\n", "\r\n")))
                .isZero();
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aDifferenceIsALineAndStatusOne() throws IOException {
        assertThat(diff(DBC.replace("0|16", "8|16"))).isOne();
        assertThat(out.toString().lines())
                .containsExactly("Signal Status.Pressure: start bit 0 (Intel) → 8 (Intel) [breaks Cab]");
    }

    @Test
    void aPipelineCanAskForBreakingChangesOnly() throws IOException {
        assertThat(diff(DBC.replace("Pressure", "Outlet"))).isOne();
        assertThat(diff(DBC.replace("Pressure", "Outlet"), "--breaking")).isZero();
    }

    @Test
    void anUnreadableFileIsNoDifference() throws IOException {
        assertThat(diff(DBC.replace("(0.1,0)", "(0.1"))).isEqualTo(2);
        assertThat(err.toString()).contains("new.dbc:3: ");
    }

    private int diff(String changed, String... options) throws IOException {
        Stream<String> files = Stream.of(
                        Files.writeString(folder.resolve("old.dbc"), DBC),
                        Files.writeString(folder.resolve("new.dbc"), changed))
                .map(Path::toString);
        return new CommandLine(new DiffCommand(new Environment(Map.of())))
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(files, Stream.of(options)).toArray(String[]::new));
    }
}
