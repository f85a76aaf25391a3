package org.canopy.formats.log;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.canopy.can.frame.Payload;
import org.canopy.can.text.Phrase;
import org.canopy.formats.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogReaderTest {
    private static final String CANDUMP = """
        (1700000000.250000) can0 1F0#0102
        (1700000000.750000) can1 18FEF100##1000102030405060708090A0B R
        (1700000001.000000) can0 123#R
        (1700000001.100000) can0 20000080#0000000000000000
        (1700000001.250001) can0 00000001#
        """;

    private final List<String> frames = new ArrayList<>();

    @Test
    void candumpsFileCountsItsTimeFromTheFirstFrame() {
        LogReader.Rest rest = read(CANDUMP);

        assertThat(frames)
                .containsExactly(
                        "0.000000 can0 0x1F0 01 02",
                        "0.500000 can1 0x18FEF100x 00 01 02 03 04 05 06 07 08 09 0A 0B",
                        "1.000001 can0 0x1x ");
        assertThat(rest).isEqualTo(new LogReader.Rest(2, 0, List.of()));
    }

    @Test
    void candumpsScreenIsReadWithEachKindOfTime() {
        read(
                " (2026-01-02 10:00:00.000000)  can0  1F0   [2]  01 02   '..'\n (2026-01-02 10:00:01.500000)  can0  RX B -  1F0  [02]  03 04\n");
        read(" (000.000100)  can0  1F0   [1]  05\n  can0  1F0   [1]  remote request\n");
        LogReader.Rest untimed = read("\n  can0  1F0   [1]  06\n");

        assertThat(frames)
                .containsExactly(
                        "0.000000 can0 0x1F0 01 02",
                        "1.500000 can0 0x1F0 03 04",
                        "0.000100 can0 0x1F0 05",
                        "2.000000 can0 0x1F0 06");
        assertThat(untimed.warnings()).singleElement().asString().contains("no times");
    }

    @Test
    void anAscFileHasClassicAndFdFramesAmongOtherEvents() {
        LogReader.Rest rest = read("""
            date Mon Jan 5 10:00:00.000 am 2026
            base hex  timestamps absolute
            no internal events logged
            // version 13.0.0
            Begin Triggerblock Mon Jan 5 10:00:00.000 am 2026
               0.000000 Start of measurement
               0.010000 1  1F0             Rx   d 2 01 02  Length = 230000 BitCount = 119 ID = 496
               0,020000 2  18FEF100x       Tx   d 1 AA
               0.025000 1  PumpState       Rx   d 1 BB  Length = 230000 BitCount = 119 ID = 256
               0.030000 1  123             Rx   r
               0.040000 1  ErrorFrame
               0.045000 1  Statistic: D 0 R 0 XD 0 XR 0 E 0 O 0 B 0.00%
               0.050000 CANFD   1 Rx   1A0  Engine  1 0 9 12 00 01 02 03 04 05 06 07 08 09 0A 0B   130000  0 1000 0 0 0 0 0
               0.060000 CANFD   2 Tx   1A1x         0 1 2 2 10 20   0 0 0 0 0 0 0 0
            End TriggerBlock
            """);

        assertThat(frames)
                .containsExactly(
                        "0.010000 1 0x1F0 01 02",
                        "0.020000 2 0x18FEF100x AA",
                        "0.025000 1 0x100 BB",
                        "0.050000 1 0x1A0 00 01 02 03 04 05 06 07 08 09 0A 0B",
                        "0.060000 2 0x1A1x 10 20");
        assertThat(rest).isEqualTo(new LogReader.Rest(4, 0, List.of()));
    }

    @Test
    void theIdAtTheEndOfAnAscLineGoesBeforeANameThatLooksLikeAnId() {
        read("""
            1.0 1 EEC1 Rx d 1 01  Length = 230000 BitCount = 119 ID = 217056256x
            2.0 1 ACC Rx d 1 02  Length = 230000 BitCount = 119 ID = 256
            3.0 1 CF00400x Rx d 1 03  Length = 230000 BitCount = 119 ID = 217056256
            """);

        assertThat(frames)
                .containsExactly("1.000000 1 0xCF00400x 01", "2.000000 1 0x100 02", "3.000000 1 0xCF00400x 03");
    }

    @Test
    void requestsToSendAndStatesOfAnAscLogAreEvents() {
        LogReader.Rest rest = read("""
            1.0 1 1F0 TxRq d 1 01
            1.1 1 1F0 Tx d 1 01
            1.2 1 OverloadFrame
            1.3 CAN 1 Status:chip status error active
            1.4 CANFD 1 TxRq 1A0 1 0 1 1 01
            1.5 CANFD 1 Rx ErrorFrame Stuff Error
            1.6 // a comment
            """);

        assertThat(rest).isEqualTo(new LogReader.Rest(6, 0, List.of()));
    }

    @Test
    void anAscHeaderCanAskForDecimalNumbersAndRelativeTimes() {
        read("base dec  timestamps relative\n 1.0 1 496 Rx d 2 1 255\n 0.25 1 ErrorFrame\n 0.25 1 496 Rx d 0");

        assertThat(frames).containsExactly("1.000000 1 0x1F0 01 FF", "1.500000 1 0x1F0 ");
    }

    @Test
    void aLogAsPeopleSaveItGivesTheSameFrames() throws IOException {
        read(CANDUMP);
        List<String> clean = List.copyOf(frames);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(CANDUMP.getBytes(UTF_8));
        }

        for (byte[] file : List.of(
                CANDUMP.replace("\n", "\r\n").getBytes(UTF_8),
                CANDUMP.replace('\n', '\r').getBytes(UTF_8),
                ("\uFEFF" + CANDUMP).getBytes(UTF_8),
                ("\uFEFF" + CANDUMP).getBytes(UTF_16LE),
                CANDUMP.getBytes(UTF_16LE),
                CANDUMP.replace(' ', '\t').strip().getBytes(UTF_8),
                packed.toByteArray())) {
            frames.clear();
            assertThat(read(file).warnings()).isEmpty();
            assertThat(frames).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(2.0) can0 1F0#012",
                "(2.0) can0 1G0#01",
                "(x) can0 1F0#01",
                "can0 1F0 [2] 01",
                "2.0 1 1F0 Rx d 2 01 0",
                "2.0 1 1F",
                "2.0 1 1F0 d 2 01 02",
                "2.0 1 1F0 Rz d 2 01 02",
                "2.0 1 what is this",
                "2.0 1?? 1F0 Rx d 1 01",
                "2.0 ?? !!",
                "2.0 CANFD 1 1A0 1 0 2 2 10 20",
                "2.0",
                "hello",
                "(2.0) can0 1F0##"
            })
    void aBrokenLineIsNamedAndTheRestIsRead(String line) {
        LogReader.Rest rest = read("(1.0) can0 001#\r\n" + line + "\r\n(3.0) can0 002#");

        assertThat(frames).hasSize(2);
        assertThat(rest.warnings()).containsExactly(new Warning(2, Phrase.of("log.unreadable", line)));
    }

    @Test
    void whatIsNoLogIsRefused() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("no data frames");
        assertThatThrownBy(() -> read("BO_ 1 A: 8 B\n".repeat(1_000)))
                .hasMessageContaining("no data frames")
                .hasMessageContaining("Line 1: ");
        assertThatThrownBy(() -> read("LOGG\0\0")).hasMessageContaining("BLF");
        assertThatThrownBy(() -> read(new byte[] {31, -117, 8, 0})).hasMessageContaining("damaged");
    }

    private LogReader.Rest read(String log) {
        return read(log.getBytes(UTF_8));
    }

    private LogReader.Rest read(byte[] log) {
        return LogReader.read(
                new ByteArrayInputStream(log),
                frame -> frames.add("%s %s %s %s"
                        .formatted(frame.seconds(), frame.channel(), frame.id(), Payload.text(frame.data()))));
    }
}
