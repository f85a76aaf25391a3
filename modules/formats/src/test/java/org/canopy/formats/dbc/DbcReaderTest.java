package org.canopy.formats.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.util.List;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Node;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What well-formed files mean. */
class DbcReaderTest {
    private final DbcFile sample = Dbc.read(Dbc.sample());

    @Test
    void aSoundFileHasNoWarningsAndNoFindings() {
        assertThat(sample.warnings()).isEmpty();
        assertThat(Checks.of(sample.network())).isEmpty();
    }

    @Test
    void aSignalKeepsItsLayoutAndEveryDigit() {
        Signal pressure = Dbc.signal(sample, 0);

        assertThat(pressure.bits()).isEqualTo(new BitRange(7, 12, ByteOrder.MOTOROLA));
        assertThat(pressure.factor()).isEqualTo("0.001953125");
        assertThat(pressure.offset()).isEqualTo("-1");
        assertThat(pressure.receivers()).containsExactly("Cab", "Tank");
        assertThat(Dbc.signal(sample, 2))
                .extracting(Signal::signed, Signal::valueType, Signal::receivers)
                .containsExactly(true, ValueType.FLOAT, List.of());
    }

    @Test
    void bit31IsTheExtendedFlagAndNoPartOfTheId() {
        assertThat(sample.network().messages())
                .extracting(Message::id, Message::holdsUnplacedSignals)
                .containsExactly(
                        tuple(new CanId(256, false), false),
                        tuple(new CanId(256, true), false),
                        tuple(new CanId(0x4000_0000, true), true));
    }

    @Test
    void aStringMayHoldLinesKeywordsSemicolonsSlashesAndQuotes() {
        assertThat(Dbc.message(sample, 0).description())
                .isEqualTo("Sent while the pump runs; see \"Operation\" // chapter 2\nBO_ 1 is reserved.");
    }

    @Test
    void theLongNameIsTheNameAndDetailsFindItByTheShortOne() {
        assertThat(Dbc.signal(sample, 1))
                .extracting(Signal::name, Signal::shortName, Signal::description, Signal::groups, Signal::attributes)
                .containsExactly(
                        "Water temperature",
                        "WaterTemp",
                        "At the inlet",
                        List.of("Water"),
                        List.of(new Attribute("Timeout", new AttributeValue("500", true), "Cab")));
    }

    @Test
    void multiplexingNestsAndHasRanges() {
        List<Signal> signals = Dbc.message(sample, 1).signals();

        assertThat(signals).extracting(Signal::multiplexor).containsExactly(true, true, false, false);
        assertThat(signals.get(2).selectors())
                .containsExactly(new Selector(
                        "Page",
                        List.of(
                                new ValueRange(BigInteger.TWO, BigInteger.valueOf(4)),
                                ValueRange.of(BigInteger.valueOf(9)))));
    }

    @Test
    void sectionsComeInAnyOrder() {
        String text = Dbc.sample();
        int messages = text.indexOf("BO_ 256");
        int details = text.indexOf("BO_TX_BU_");

        DbcFile file =
                Dbc.read(text.substring(details) + text.substring(messages, details) + text.substring(0, messages));

        assertThat(file.network()).isEqualTo(sample.network());
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BU_:A B\nBO_ 1 M:8 A\nSG_ S:0|8@1+(1,0)[0|9]\"V\"A,B",
                "BU_ :\n\tA\n\tB\nBO_ 1 M : 8 A\n SG_ S\n : 0 | 8 @ 1 + ( 1.0 , +0 ) [ .0 | 9E0 ] \"V\"\n A,\n B\n",
                "BU_: A, B; BO_ 1 M: 8 A SG_ S : 0|8@1+ (1,0) [0|9] \"V\" A B A;",
                "BU_: A B\rBO_ 1 M: 8 A\r SG_ S : 0|8@1+ (1,0) [0|9] \"V\" A\r B\r"
            })
    void spacingAndLineBreaksDoNotMatter(String text) {
        DbcFile file = Dbc.read(text);

        assertThat(file.network())
                .isEqualTo(Dbc.read("BU_: A B\nBO_ 1 M: 8 A\n SG_ S : 0|8@1+ (1,0) [0|9] \"V\" A,B\n")
                        .network());
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void namesAreCaseSensitive() {
        assertThat(Dbc.read("BU_: Cab CAB\nCM_ BU_ CAB \"Upper\";\n").network().nodes())
                .extracting(Node::description)
                .containsExactly("", "Upper");
    }

    @Test
    void theLargestValuesOfRealFilesAreWithinTheLimits() {
        DbcFile file = Dbc.read(
                "BO_ 1 M: 1728 A\n SG_ S : 0|13824@1+ (1.000000000000000000000000001,0) [0|2.7E+4161] \"\" A\n");

        assertThat(Dbc.signal(file, 0).maximum()).isEqualTo("2.7E+4161");
        Dbc.assertRoundTrip(file);
    }

    @Test
    void aFindingHasTheLineOfItsLaterSignalOrOfItsMessage() {
        DbcFile file = Dbc.read(
                "BU_: A\nBO_ 4096 M: 8 A\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" A\n SG_ S : 4|8@1+ (1,0) [0|0] \"\" A\n");

        assertThat(Checks.of(file.network()))
                .extracting(Finding::rule, file::lineOf)
                .containsExactly(
                        tuple(Rule.ID_TOO_LARGE, 2),
                        tuple(Rule.SIGNAL_OVERLAP, 4),
                        tuple(Rule.DUPLICATE_SIGNAL_NAME, 4));
        assertThat(file.warnings()).isEmpty();
        Dbc.assertRoundTrip(file);
    }
}
