package org.canopy.formats.dbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.canopy.can.Edition;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueType;
import org.canopy.can.text.Phrase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other tools write against the format, and what they cannot read. */
class OtherToolsTest {
    private static final String HEAD = "BU_: Pump Cab\n";

    @ParameterizedTest
    @CsvSource({
        "0|32@2,FLOAT,INTEL",
        "7|32@2,FLOAT,MOTOROLA",
        "0|64@3,DOUBLE,INTEL",
        "7|32@5,FLOAT,INTEL",
        "0|64@6,DOUBLE,INTEL"
    })
    void savvyCanStatesAFloatInPlaceOfTheByteOrder(String layout, ValueType type, ByteOrder order) {
        DbcFile file = Dbc.read(HEAD + "BO_ 1 State: 8 Pump\n SG_ Power : " + layout + "- (1,0) [0|0] \"\" Cab\n");

        assertThat(Dbc.signal(file, 0))
                .extracting(Signal::valueType, signal -> signal.bits().byteOrder())
                .containsExactly(type, order);
        assertThat(Dbc.warnings(file)).containsExactly("3 dbc.float-as-order");
        Dbc.assertRoundTrip(file);
    }

    @Test
    void signalsWithoutAStartBitAreUnplacedAndKeepWhatIsSaidOfThem() {
        DbcFile file = Dbc.read(HEAD + """
BO_ 1 Front: 8 Pump
 SG_ Cell : -1|16@0+ (1,0) [0|0] "" Cab
 SG_ Pack : 23|16@0+ (1,0) [0|0] "" Cab
BO_ 2 Rear: 8 Pump
 SG_ Cell : -1|8@1+ (1,0) [0|0] "" Cab
CM_ SG_ 1 Cell "In front";
CM_ SG_ 2 Cell "Behind";
""");

        assertThat(Dbc.message(file, 0).signals()).extracting(Signal::name).containsExactly("Pack");
        assertThat(Dbc.message(file, 2).holdsUnplacedSignals()).isTrue();
        assertThat(Dbc.message(file, 2).signals())
                .extracting(Signal::description)
                .containsExactly("In front", "Behind");
        assertThat(Dbc.warnings(file)).containsExactly("3 dbc.unplaced", "6 dbc.unplaced");
        Dbc.assertRoundTrip(file);
    }

    @ParameterizedTest
    @CsvSource({"2566852640,419368992", "419368992,2566852640", "2147483904,256"})
    void aStatementFindsItsMessageWhateverBit31Says(long declared, long named) {
        DbcFile file = Dbc.read(HEAD + """
BO_ %d State: 8 Pump
 SG_ Power : 0|32@1- (1,0) [0|0] "" Cab
SIG_VALTYPE_ %2$d Power : 1;
CM_ BO_ %2$d "Found";
""".formatted(declared, named));

        assertThat(Dbc.signal(file, 0).valueType()).isEqualTo(ValueType.FLOAT);
        assertThat(Dbc.message(file, 0).description()).isEqualTo("Found");
        assertThat(Dbc.warnings(file)).containsExactly("4 dbc.bit-31-differs", "5 dbc.bit-31-differs");
    }

    @Test
    void aMessageThatHasTheStatedIdIsNotPassedOver() {
        DbcFile file = Dbc.read(HEAD + """
BO_ 2147483904 Long: 8 Pump
 SG_ Power : 0|32@1- (1,0) [0|0] "" Cab
BO_ 256 Short: 8 Pump
SIG_VALTYPE_ 256 Power : 1;
""");

        assertThat(Dbc.signal(file, 0).valueType()).isEqualTo(ValueType.INTEGER);
        assertThat(Dbc.warnings(file)).containsExactly("5 dbc.dangling");
    }

    @Test
    void aFractionInAWholeAttributeIsKeptWithAWarning() {
        DbcFile file = Dbc.read(HEAD + """
BO_ 1 State: 8 Pump
BA_ "Weight" BO_ 1 12.5;
BA_ "Share" BO_ 1 12.5;
BA_DEF_ BO_ "Weight" INT 0 100;
BA_DEF_ BO_ "Share" FLOAT 0 100;
BA_DEF_DEF_ "Weight" 1.0;
""");

        assertThat(Dbc.warnings(file)).containsExactly("3 dbc.fraction");
        assertThat(Dbc.write(file.network())).contains("BA_ \"Weight\" BO_ 1 12.5;");
    }

    @Test
    void theConformingExportHasNoBitTimingUnlessItIsThatOfAnOldRelease() {
        Network network = Dbc.read("BS_: 250000 : 0,0\n" + HEAD).network();

        DbcExport export = DbcWriter.writeConforming(network, Dbc.LF);

        assertThat(export.content()).asString(UTF_8).contains("\nBS_:\n");
        assertThat(export.notices()).extracting(Phrase::key).containsExactly("dbc.bit-timing-left-out");
        assertThat(DbcWriter.writeConforming(network, Dbc.LF, Edition.FIRST).content())
                .asString(UTF_8)
                .contains("BS_: 250000");
        assertThat(Dbc.write(network)).contains("BS_: 250000");
    }
}
