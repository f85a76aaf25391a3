package org.canopy.formats.dbc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.canopy.can.network.Limits;
import org.canopy.formats.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    private static final String TWO_LINES = "BU_: Cabin\nBO_ 1 Status: 8 Cabin\n";
    private static final String SIGNAL = " SG_ Level m1 : 0|8@1+ (1,0) [0|255] \"l\" Cabin";

    @Test
    void filesOfOtherKindsAreNamedAsSuch() {
        assertRefused("", 0, "file.empty");
        assertRefused("\uFEFF \r\n", 0, "file.empty");
        assertRefused("%PDF-1.7\nBU_: A\n", 1, "file.is-pdf");
        assertRefused("PK\3\4sheet", 1, "file.is-archive");
        assertRefused("BU_: A\nCM_ \"a\0b\";\n", 2, "file.is-binary");
        assertRefused("name;id\n\"Status;1\n", 1, "dbc.no-content");
        assertRefused("VERSION 2 of the manual\n", 1, "dbc.only-header");
        assertRefused("VERSION \"\"\nNS_ :\n\tCM_\n", 2, "dbc.only-header");
    }

    @Test
    void aFileCutAnywhereInsideASignalIsRefusedAtThatLine() {
        for (int length = 2; length < SIGNAL.length(); length++) {
            FormatException refusal = refusal(TWO_LINES + SIGNAL.substring(0, length));

            assertThat(refusal.line()).isEqualTo(3);
            assertThat(refusal).hasMessageMatching(".*(cut off|never closes).*");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CM_ \"Open;",
                "CM_ \"Open;\nCM_ BO_ 1 \"Next\";",
                "VAL_ 1 Level 0 \"Off 1 \"On\";",
                "CM_ BO_ 1 \"Open;\nBO_ 2 Next: 8 Cabin",
                " SG_ A : 0|8@1+ (1,0) [0|0] \"km/h Cabin\n SG_ B : 8|8@1+ (1,0) [0|0] \"\" Cabin"
            })
    void aStringThatNeverClosesIsRefusedWhereItStarts(String lines) {
        assertRefused(TWO_LINES + lines + "\n", 3, "dbc.string-never-closes");
    }

    @Test
    void aBlockCommentThatNeverClosesIsRefusedWhereItStarts() {
        assertRefused(TWO_LINES + "/* old\nBO_ 2 Next: 8 Cabin\n", 3, "dbc.comment-never-closes");
    }

    @Test
    void twoMessagesWithOneIdAreRefusedNamingBothLines() {
        assertThat(refusal(TWO_LINES + "\nBO_ 1 Other: 8 Cabin\n"))
                .hasMessage("Line 4: Two messages have the id 0x1: Status in line 2 and Other in line 4.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1E+999999999", "1E-999999999", "1E+99999999999999999999", "1E10000"})
    void anAbsurdExponentIsRefused(String number) {
        assertRefused(TWO_LINES + SIGNAL.replace("255", number) + "\n", 3, "dbc.number-too-large");
        assertRefused(TWO_LINES + "BA_ \"Delay\" " + number + ";\n", 3, "dbc.number-too-large");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '^',
            value = {"@1^@7", "(1,0)^(0,5,0)", "0|8^-2|8", "0|8^0|9999999", "[0|255]^[0|inf]", "m1^m1x", "\"l\"^l"})
    void aSignalThatCannotBeReadRefusesTheFile(String sound, String damaged) {
        assertRefused(
                TWO_LINES + SIGNAL.replace(sound, damaged) + "\nBO_ 2 Next: 8 Cabin\n", 3, "dbc.frame-unreadable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BO_ 4294967296 Big: 8 Cabin",
                "BO_ -2 Negative: 8 Cabin",
                "BO_ 2 NoColon 8 Cabin",
                "BO_ 2 Long: 65536 Cabin"
            })
    void aMessageThatCannotBeReadRefusesTheFile(String message) {
        assertRefused(TWO_LINES + message + "\n" + SIGNAL + "\n", 3, "dbc.frame-unreadable");
    }

    @Test
    void aMessageOrSignalIsNeverLostOrMisplacedThroughADamagedKeyword() {
        assertRefused(TWO_LINES + "B0_ 2 Next: 8 Cabin\n" + SIGNAL + "\n", 3, "dbc.keyword-missing");
        assertRefused(TWO_LINES + SIGNAL.replace("SG_", "sg_") + "\n", 3, "dbc.keyword-missing");
        assertRefused("BU_: Cabin\n" + SIGNAL + "\n", 2, "dbc.signal-without-message");
    }

    @Test
    void eachLimitIsNamedWhenItIsPassed() {
        assertRefused(TWO_LINES + SIGNAL.replace("Level", "x".repeat(Limits.NAME_LENGTH + 1)), 3, "dbc.text-too-long");
        assertRefused(TWO_LINES + "CM_ BO_ 1 \"" + "x".repeat(Limits.TEXT_LENGTH + 1) + "\";", 3, "dbc.text-too-long");
        assertRefused(
                TWO_LINES + (SIGNAL + "\n").repeat(Limits.SIGNALS_IN_MESSAGE + 1),
                Limits.SIGNALS_IN_MESSAGE + 3,
                "dbc.too-many-signals");
        assertRefused("BU_:" + numbered(" N%d", Limits.NODES + 1), 1, "dbc.too-many-nodes");
        assertRefused(numbered("BO_ %d M: 8 A\n", Limits.MESSAGES + 1), Limits.MESSAGES + 1, "dbc.too-many-messages");
        assertRefused("BO_TX_BU_ 1 :" + " A".repeat(Limits.FILE_ENTRIES), 1, "dbc.too-many-entries");
        assertThatThrownBy(() -> DbcReader.read(new byte[Limits.FILE_BYTES + 1], null))
                .hasMessage("The file is larger than 50 MB.");
    }

    private static String numbered(String pattern, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> pattern.replace("%d", Integer.toString(number)))
                .collect(joining());
    }

    private static void assertRefused(String text, int line, String key) {
        FormatException refusal = refusal(text);
        assertThat(refusal.line() + " " + refusal.phrase().key()).isEqualTo(line + " " + key);
    }

    private static FormatException refusal(String text) {
        return assertThatExceptionOfType(FormatException.class)
                .as(() -> text)
                .isThrownBy(() -> Dbc.read(text))
                .actual();
    }
}
