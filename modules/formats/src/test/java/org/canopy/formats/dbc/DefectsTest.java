package org.canopy.formats.dbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reader reads on past, and what it says about it. */
class DefectsTest {
    private static final String THREE_LINES =
            "BU_: Cab\nBO_ 1 Status: 8 Cab\n SG_ Level : 0|8@1+ (1,0) [0|0] \"\" Cab\n";

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            CM_ SG_ 1 Gone "Text";                     ^ dbc.dangling
            CM_ BO_ 2147483650 "Text";                 ^ dbc.dangling
            CM_ BU_ Gone "Text";                       ^ dbc.dangling
            CM_ EV_ Gone "Text";                       ^ dbc.dangling
            VAL_ 2 Level 0 "Off";                      ^ dbc.dangling
            BA_ "Delay" BO_ 2 5;                       ^ dbc.dangling
            BA_ "SystemSignalLongSymbol" SG_ 1 X "";   ^ dbc.dangling
            BA_DEF_DEF_ "Undefined" 5;                 ^ dbc.dangling
            BO_TX_BU_ 2 : Cab;                         ^ dbc.dangling
            SIG_VALTYPE_ 2 Level : 1;                  ^ dbc.dangling
            SIG_GROUP_ 2 Group 1 : Level;              ^ dbc.dangling
            SG_MUL_VAL_ 1 Gone Level 1-1;              ^ dbc.dangling
            CM_ SG_ 1 "No signal name";                ^ dbc.unreadable
            CM_ 1 "No kind";                           ^ dbc.unreadable
            stray words                                ^ dbc.unknown
            NEW_THING_ 1 "Text";                       ^ dbc.unknown
            // BO_ 2 Old: 8 Cab                        ^ dbc.source-comments
            /* BO_ 2 "Old: 8 Cab */                    ^ dbc.source-comments
            '# a 5" display'                           ^ dbc.source-comments
            """)
    void whatIsLeftOutIsReportedWithItsLineAndText(String statement, String key) {
        DbcFile file = with(statement, key);

        assertThat(file.warnings().get(0).message().toString()).endsWith(statement);
        assertThat(file.network()).isEqualTo(Dbc.read(THREE_LINES).network());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            VAL_ 1 Level 0 "Off" 1;                    ^ dbc.unreadable-kept
            VAL_ 1 Level OnOff;                        ^ dbc.unreadable-kept
            SIG_VALTYPE_ 1 Level : 7;                  ^ dbc.unreadable-kept
            BA_REL_ "Timeout" BU_BO_REL_ Gone 1 5;     ^ dbc.dangling-kept
            ENVVAR_DATA_ Gone: 4;                      ^ dbc.dangling-kept
            """)
    void whatAnotherToolMayUnderstandIsKeptForTheExport(String statement, String key) {
        assertThat(Dbc.write(with(statement, key).network())).endsWith(statement + "\n");
    }

    @Test
    void aMessageInABlockCommentIsNotRead() {
        DbcFile file = with("/* retired\nBO_ 2 Old: 8 Cab\n*/ BO_ 3 New: 8 Cab // remark", "dbc.source-comments");

        assertThat(file.network().messages()).extracting(Message::name).containsExactly("Status", "New");
    }

    @Test
    void aNodeMissingFromTheListIsCreatedAndOneListedTwiceCountsOnce() {
        assertThat(with("BO_ 2 Other: 8 Pump", "dbc.node-unlisted").network().nodes())
                .extracting(Node::name)
                .containsExactly("Cab", "Pump");
        assertThat(with("BU_: Cab", "dbc.node-twice").network().nodes()).hasSize(1);
    }

    @Test
    void aMessageMayLackItsSender() {
        assertThat(Dbc.message(with("BO_ 2 Other: 8", "dbc.node-missing"), 1).senders())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5_SEC_TIMER", "Öl-Druck", "Wheel speed", "Door motor"})
    void anIrregularNameIsKept(String name) {
        assertThat(Dbc.signal(with(" SG_ " + name + " : 8|8@1+ (1,0) [0|0] \"\" Cab", "dbc.irregular-name"), 1)
                        .name())
                .isEqualTo(name);
        assertThat(Dbc.message(with("BO_ 2 " + name + ": 8 Cab", "dbc.irregular-name"), 1)
                        .name())
                .isEqualTo(name);
    }

    @Test
    void aBareSmallMIsTheMultiplexor() {
        assertThat(Dbc.signal(with(" SG_ Mode m : 8|8@1+ (1,0) [0|0] \"\" Cab", "dbc.bare-m"), 1)
                        .multiplexor())
                .isTrue();
    }

    @Test
    void aHexadecimalNumberIsRead() {
        assertThat(Dbc.message(with("BO_ 0x1F0 Other: 8 Cab", "dbc.hexadecimal"), 1)
                        .id())
                .isEqualTo(new CanId(0x1F0, false));
        assertThat(Dbc.signal(with("VAL_ 1 Level 0xA \"Full\";", "dbc.hexadecimal"), 0)
                        .valueLabels())
                .containsExactly(new ValueLabel(BigDecimal.TEN, "Full"));
    }

    @Test
    void aMissingSemicolonLosesNeitherStatement() {
        Signal level =
                Dbc.signal(with("VAL_ 1 Level 0 \"Empty\"\nCM_ SG_ 1 Level \"Text\";", "dbc.semicolon-missing"), 0);

        assertThat(level.valueLabels()).hasSize(1);
        assertThat(level.description()).isEqualTo("Text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"The \"level\" in litres", "A 5\" display", "\"Quoted\"", "C:\\logs\\", "Say \"on\"; then\nwait"
            })
    void aCommentFromAToolThatEscapesNothingIsReadWhole(String text) {
        DbcFile file = with("CM_ SG_ 1 Level \"" + text + "\";\nCM_ BO_ 1 \"Next\";", "dbc.quotes-guessed");

        assertThat(Dbc.signal(file, 0).description()).isEqualTo(text);
        assertThat(Dbc.message(file, 0).description()).isEqualTo("Next");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", "1/8\"", "\\"})
    void aUnitMayEndInABareQuoteOrBackslash(String unit) {
        assertThat(Dbc.signal(with(" SG_ Width : 8|8@1+ (1,0) [0|0] \"" + unit + "\" Cab", "dbc.quotes-guessed"), 1)
                        .unit())
                .isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CM_ BO_ 1 \"A\"; CM_ BO_ 1 \"B\";",
                "VAL_ 1 Level 0 \"A\"; VAL_ 1 Level 0 \"B\";",
                "VERSION \"A\" VERSION \"B\"",
                "BA_DEF_ \"A\" INT 0 1; BA_DEF_ \"A\" ENUM \"B\";"
            })
    void ofTwoStatementsAboutOneThingTheLaterWins(String statements) {
        assertThat(Dbc.write(with(statements, "dbc.replaces-earlier").network()))
                .contains("\"B\"");
    }

    @Test
    void aGroupKeepsTheMembersThatExist() {
        assertThat(Dbc.signal(with("SIG_GROUP_ 1 Tank 1 : Gone Level;", "dbc.member-missing"), 0)
                        .groups())
                .containsExactly("Tank");
    }

    @Test
    void nodeNamesStayUniqueWhenALongNameIsTaken() {
        DbcFile file = with("BU_: Other\nBA_ \"SystemNodeLongSymbol\" BU_ Other \"Cab\";", "dbc.long-name-taken");

        assertThat(file.network().nodes()).extracting(Node::name).containsExactly("Cab", "Other");
    }

    @Test
    void aKeywordAsTheNameOfATableOrGroupIsExportedAsItCame() {
        String statements = "VAL_TABLE_ BO_ 0 \"Off\" ;\nSIG_GROUP_ 1 Vector__XXX 1 : Level;\n";

        assertThat(Dbc.write(Dbc.read(THREE_LINES + statements).network())).contains(statements.split("\n", 0));
    }

    @Test
    void aFloodOfWarningsEndsInTheirCount() {
        List<Warning> warnings = Dbc.read(THREE_LINES + "CM_ BO_ 2 \"Text\";\n".repeat(Warnings.MOST + 7))
                .warnings();

        assertThat(warnings).hasSize(Warnings.MOST + 1);
        assertThat(warnings.get(Warnings.MOST).message()).hasToString("7 more warnings are not listed.");
    }

    /** Reads the sound lines and a fourth, which must give just this warning and survive a round trip. */
    private static DbcFile with(String fourthLine, String warning) {
        DbcFile file = Dbc.read(THREE_LINES + fourthLine + "\n");
        assertThat(Dbc.warnings(file)).containsExactly("4 " + warning);
        Dbc.assertRoundTrip(file);
        return file;
    }
}
