package org.canopy.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CheckCommandTest {
    private static final String SOUND = """
        BU_: Pump Cab
        BO_ 256 Status: 8 Pump
         SG_ Pressure : 0|16@1+ (0.1,0) [0|40] "bar" Cab
        """;

    private final StringWriter out = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void aSoundFileGivesNothing() throws IOException {
        assertThat(check(SOUND, "--fail-on", "hint")).isZero();
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void anErrorIsALineAndStatusOneUnlessItsRuleIsIgnored() throws IOException {
        String overlapping = SOUND + " SG_ Level : 8|8@1+ (1,0) [0|0] \"\" Cab\n";

        assertThat(check(overlapping)).isOne();
        assertThat(out.toString().strip())
                .endsWith("bus.dbc:4: error: Signals Pressure and Level overlap in message Status. [signal-overlap]");
        assertThat(check(overlapping, "--ignore", "signal-overlap")).isZero();
    }

    @Test
    void warningsOfTheReaderAndOfTheTimingFailOnlyWhenAskedTo() throws IOException {
        String busy = SOUND + "BA_DEF_ BO_ \"GenMsgCycleTime\" INT 0 9;\nBA_ \"GenMsgCycleTime\" BO_ 256 1;\n";

        assertThat(check(busy, "--fail-on", "warning")).isZero();
        assertThat(check(busy, "--bit-rate", "125000")).isZero();
        assertThat(out.toString()).contains("The load is 108 %", "[bus-overloaded]");
        assertThat(check(busy + "BA_DEF_ \"Baudrate\" INT 0 0;\nBA_ \"Baudrate\" 125000;\n", "--fail-on", "warning"))
                .isOne();
        assertThat(check(SOUND.replace("Pump Cab", "Pump"), "--fail-on", "warning"))
                .isOne();
        assertThat(check(SOUND, "--id-bits", "29", "--fail-on", "warning")).isOne();
    }

    @Test
    void anUnreadableFileOrAnUnknownRuleIsStatusTwo() throws IOException {
        assertThat(check("BO_ 1 Cut")).isEqualTo(2);
        assertThat(check(SOUND, "--ignore", "overlap")).isEqualTo(2);
    }

    private int check(String content, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("bus.dbc"), content);
        return new CommandLine(new CheckCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(new StringWriter()))
                .execute(Stream.concat(Stream.of(options), Stream.of(file.toString()))
                        .toArray(String[]::new));
    }
}
