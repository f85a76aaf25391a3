package org.canopy.formats.dbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.formats.TextStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, false",
        "UTF-8, true, true",
        "windows-1252, false, true",
        "UTF-16LE, true, true",
        "UTF-16BE, true, false",
        "UTF-16LE, false, true",
        "UTF-32LE, true, false"
    })
    void encodingMarkAndLineEndsAreDetectedAndWrittenAgain(Charset charset, boolean mark, boolean crlf) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + Dbc.sample().replace("\n", crlf ? "\r\n" : "\n")).getBytes(charset);

        DbcFile file = DbcReader.read(bytes, null);

        assertThat(file.network()).isEqualTo(Dbc.read(Dbc.sample()).network());
        assertThat(file.warnings()).isEmpty();
        assertThat(DbcWriter.write(file.network(), file.style()).content()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({"GBK, 水泵压力", "GBK, ℃", "Shift_JIS, ポンプ圧力表", "windows-1251, Давление"})
    void aGuessThatLooksWrongIsReportedAndNamingTheEncodingMendsIt(Charset charset, String text) {
        byte[] bytes = commented(text).getBytes(charset);

        DbcFile named = DbcReader.read(bytes, charset);

        assertThat(Dbc.warnings(DbcReader.read(bytes, null))).contains("2 file.doubtful-encoding");
        assertThat(named.network().description()).isEqualTo(text);
        assertThat(named.warnings()).isEmpty();
        Dbc.assertRoundTrip(named);
    }

    @Test
    void aWindowsFileStaysOneWhenLinesWereAppendedElsewhere() {
        DbcFile file = Dbc.read(Dbc.sample().replace("\n", "\r\n") + "\n\n");

        assertThat(file.style().crlf()).isTrue();
        assertThat(file.network()).isEqualTo(Dbc.read(Dbc.sample()).network());
    }

    @Test
    void bytesThatWindows1252LeavesUnassignedSurvive() {
        DbcFile file = DbcReader.read(commented("\u0081\u009D").getBytes(ISO_8859_1), null);

        assertThat(new String(DbcWriter.write(file.network(), file.style()).content(), ISO_8859_1))
                .contains("\u0081\u009D");
    }

    @Test
    void bytesThatTheNamedEncodingLacksAreRefusedWithTheirLine() {
        assertThatThrownBy(() -> DbcReader.read(commented("Öl").getBytes(WINDOWS), UTF_8))
                .hasMessageStartingWith("Line 2: The file is not valid UTF-8");
    }

    @Test
    void aByteOrderMarkOverridesTheNamedEncodingUnlessItIsWrong() {
        DbcFile marked = DbcReader.read(("\uFEFF" + commented("Öl")).getBytes(UTF_8), WINDOWS);
        byte[] wronglyMarked = ("ï»¿" + commented("Öl")).getBytes(WINDOWS);

        assertThat(marked.network().description()).isEqualTo("Öl");
        assertThat(Dbc.warnings(marked)).containsExactly("0 file.mark-overrides");
        assertThat(DbcReader.read(wronglyMarked, WINDOWS).network().description())
                .isEqualTo("Öl");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, 10 kΩ", "Shift_JIS, Öl", "Shift_JIS, ¥"})
    void textThatNoLongerFitsIsExportedAsUtf8WithANotice(Charset charset, String text) {
        DbcExport export = DbcWriter.write(Network.EMPTY.withDescription(text), new TextStyle(charset, false, true));

        assertThat(export.charset()).isEqualTo(UTF_8);
        assertThat(export.notices()).extracting(Phrase::key).containsExactly("file.written-as-utf8");
        assertThat(DbcReader.read(export.content(), null).network().description())
                .isEqualTo(text);
    }

    @Test
    void onlyKnownEncodingsCanBeNamed() {
        assertThat(TextStyle.charsetNamed(" cp1252 ")).contains(WINDOWS);
        assertThat(Stream.of("", "no such", "ISO-2022-CN"))
                .allMatch(name -> TextStyle.charsetNamed(name).isEmpty());
    }

    private static String commented(String text) {
        return "BU_:\nCM_ \"" + text + "\";\n";
    }
}
