package org.canopy.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.diff.Diff;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueText;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.sheet.SheetWriter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class MatrixTest {
    private static final String HEADINGS =
            "Msg Name;Msg ID;Msg Length (Byte);Signal Name;Byte Order;Start Bit;Bit Length (Bit);Resolution;Signal Value Description;Pump;Cab\n";
    private static final String PLAIN = HEADINGS + """
            Status;0x1F0;8;;;;;;;S;
            ;;;Pressure;Motorola LSB;12;12;0,001953125;;;R
            ;;;Mode;Intel;16;2;1;"0x0: Off
            0x1~0x2: On";;R
            """;

    @Test
    void aMakersSheetBecomesANetwork() {
        Message message = read(PLAIN).messages().get(0);

        assertThat(message)
                .extracting(Message::id, Message::senders)
                .containsExactly(new CanId(0x1F0, false), List.of("Pump"));
        assertThat(message.signals())
                .extracting(
                        Signal::bits, Signal::factor, Signal::receivers, signal -> ValueText.of(signal.valueLabels()))
                .containsExactly(
                        tuple(
                                new BitRange(7, 12, ByteOrder.MOTOROLA),
                                new BigDecimal("0.001953125"),
                                List.of("Cab"),
                                ""),
                        tuple(
                                new BitRange(16, 2, ByteOrder.INTEL),
                                BigDecimal.ONE,
                                List.of("Cab"),
                                "0 = Off, 1 = On, 2 = On"));
    }

    @Test
    void otherHabitsGiveTheSameNetwork() {
        assertThat(Stream.of(
                        "Body CAN\n\n"
                                + PLAIN.replace("Msg Name", "\"MSG NAME\n报文名称\"")
                                        .replace("0x1F0", "1F0h")
                                        .replace("Motorola LSB", "motorola_lsb"),
                        PLAIN.replace("\n;;;", "\nStatus;0x1F0;8;"),
                        PLAIN.replace(";;;;;;;S;\n;;;", ";").replace("0,001953125;;;R", "0,001953125;;S;R"),
                        PLAIN.replace("Msg ID", "Msg ID (Hex)").replace("0x1F0", "1F0"),
                        PLAIN.replace(";S;", ";Tx;Rx").replace(";R\n", ";\n"),
                        PLAIN.replace("Motorola LSB;12", "Motorola MSB;7")))
                .allSatisfy(text -> assertThat(read(text)).isEqualTo(read(PLAIN)));
    }

    @Test
    void aSheetThatSaysOnlyMotorolaNeedsAnAnswer() {
        byte[] sheet = PLAIN.replace("Motorola LSB", "Motorola").getBytes(UTF_8);

        assertThatThrownBy(() -> MatrixFile.read(sheet, null, null).appliedTo(Network.EMPTY, false))
                .hasMessageContainingAll("Byte Order (E3)", "motorolaStartBit");
        assertThat(MatrixFile.read(sheet, null, StartBitConvention.LSB).appliedTo(Network.EMPTY, false))
                .isEqualTo(read(PLAIN));
    }

    @Test
    void everyFaultIsNamedAtOnce() {
        assertThatThrownBy(() -> read(PLAIN.replace("0,001953125", "1,000").replace("Intel;16", "Intel;x")
                        + "Other;0x1F0;8;;;;;;;;\n"))
                .hasMessageContainingAll(
                        "Resolution (H3): \"1,000\" may have",
                        "Start Bit (F4)",
                        "Msg Name (A6): \"Other\" differs from what row 2");
    }

    @Test
    void whatASheetHasNoColumnForStays() {
        Network stored = read(PLAIN);
        Network changed = MatrixFile.read("Msg ID,Cycle Time (ms)\n496,2.5\n".getBytes(UTF_8), null, null)
                .appliedTo(stored, false);

        assertThat(changed)
                .isEqualTo(
                        stored.withMessages(List.of(stored.messages().get(0).withCycleTimeMs(new BigDecimal("2.5")))));
    }

    @Test
    void aStartBitWithinItsByteIsReadAsThatAndSaidSo() {
        MatrixFile file = MatrixFile.read(
                "Msg Name,Msg ID,DLC,Signal Name,Byte Order,Start Byte,Start Bit,Bit Length\nA,1,8,S,Intel,2,3,4\n"
                        .getBytes(UTF_8),
                null,
                null);

        assertThat(file.appliedTo(Network.EMPTY, false)
                        .messages()
                        .get(0)
                        .signals()
                        .get(0)
                        .bits()
                        .start())
                .isEqualTo(19);
        assertThat(file.warnings()).hasSize(1);
    }

    @Test
    void anExportKeepsAllOfMessagesAndSignals() {
        assertRoundTrip(DbcReader.read("""
                BU_: A B Unit Idle
                BO_ 2147483649 First: 64 B
                 SG_ Mode M : 7|8@0- (1,-0.5) [0|2.7E+4161] " V" A,Unit
                 SG_ Twin m1 : 8|32@1- (1.125,0) [0|18446744073709551615] "" A
                 SG_ Twin m2 : 8|0@1+ (1,0) [0|0] "=1" B
                BO_TX_BU_ 2147483649 : B,A;
                CM_ BO_ 2147483649 "Two
                lines ";
                BA_DEF_ BO_ "GenMsgSendType" ENUM "Cyclic","Event","Event";
                BA_DEF_ SG_ "GenSigStartValue" INT 0 0;
                BA_DEF_ SG_ "Note" STRING;
                BA_DEF_REL_ BU_SG_REL_ "Timeout" INT 0 65535;
                BA_DEF_DEF_ "GenMsgSendType" "Cyclic";
                BA_ "GenMsgSendType" BO_ 2147483649 2;
                BA_ "GenSigStartValue" SG_ 2147483649 Mode 255;
                BA_ "Note" SG_ 2147483649 Mode "5";
                BA_REL_ "Timeout" BU_SG_REL_ A SG_ 2147483649 Mode 500;
                VAL_ 2147483649 Mode -1 " edge " 1 "" 2 "a
                b";
                SIG_GROUP_ 2147483649 Both 2 : Mode;
                """.getBytes(UTF_8), null).network());
    }

    @Test
    void namesWithSpacesAtTheirEndsAndLabelsWithLineSeparatorsSurviveAnExport() {
        Network plain = read(PLAIN).withNodeRenamed("Cab", "Cab ").withNodeRenamed("Pump", "Pu\u0308mp");
        Message message = plain.messages().get(0);
        Signal mode = message.signals().get(1);
        assertRoundTrip(plain.withMessages(List.of(message.withName("Status ")
                .withShortName("Status_")
                .withSignals(List.of(
                        mode.withName("Mode ").withShortName("Mode_").withMultiplexor(true),
                        mode.withSelectors(List.of(new Selector("Mode ", List.of(ValueRange.of(BigInteger.ONE)))))
                                .withValueLabels(List.of(
                                        new ValueLabel(BigDecimal.ONE, "a\u2028b"),
                                        new ValueLabel(BigDecimal.TEN, "5\u00A0bar\u2029"))))))));
    }

    @Test
    void aNameIsTheSameHoweverItsAccentsAreSaved() {
        String composed = PLAIN.replace("Pressure", "\u00D6l").replace("Cab", "T\u00FCr");
        String decomposed = Normalizer.normalize(composed, Normalizer.Form.NFD);

        assertThat(read(decomposed)).isEqualTo(read(composed));
        assertThat(MatrixFile.read(decomposed.getBytes(UTF_8), null, null).appliedTo(read(composed), true))
                .isEqualTo(read(composed));
    }

    @TestFactory
    Stream<DynamicTest> soDoesThatOfEveryPublicFile() throws IOException {
        return Files.readAllLines(corpus().resolve("index.tsv")).stream()
                .skip(1)
                .map(row -> row.split("\t", -1)[0])
                .map(name -> dynamicTest(
                        name,
                        () -> assertRoundTrip(DbcReader.read(Files.readAllBytes(corpus().resolve(name)), null)
                                .network())));
    }

    @Test
    void theMakersWorkbookHasWhatItsDbcFileHas() throws IOException {
        Network dbc = DbcReader.read(Files.readAllBytes(corpus().resolve("real/toyota_prius_2010_pt.dbc")), null)
                .network();
        MatrixFile sheet =
                MatrixFile.read(Files.readAllBytes(corpus().resolveSibling("matrix/maker-layout.xlsx")), null, null);

        assertThat(differences(dbc, sheet.appliedTo(Network.EMPTY, false))).isEmpty();
        assertThat(sheet.warnings()).isEmpty();
    }

    private static void assertRoundTrip(Network network) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (SheetWriter out = SheetWriter.xlsx(file)) {
            MatrixWriter.write(network, out);
        }
        MatrixFile sheet = MatrixFile.read(file.toByteArray(), null, null);
        Network copy = sheet.appliedTo(Network.EMPTY, false);

        assertThat(differences(network, copy)).isEmpty();
        assertThat(copy.messages())
                .extracting(
                        Message::name,
                        Message::shortName,
                        message -> message.senders().stream().findFirst())
                .containsExactlyElementsOf(network.messages().stream()
                        .map(message -> tuple(
                                message.name(),
                                message.shortName(),
                                message.senders().stream().findFirst()))
                        .toList());
        assertThat(sheet.appliedTo(network, false)).isEqualTo(network);
        assertThat(sheet.warnings()).isEmpty();
    }

    private static List<String> differences(Network expected, Network actual) {
        return Diff.between(
                        Network.EMPTY.withMessages(expected.messages()), Network.EMPTY.withMessages(actual.messages()))
                .ofMeaning()
                .stream()
                .map(difference -> difference.describe().toString())
                .toList();
    }

    private static Network read(String csv) {
        return MatrixFile.read(csv.getBytes(UTF_8), null, null).appliedTo(Network.EMPTY, false);
    }

    private static Path corpus() {
        String folder = System.getProperty("canopy.corpus", "");
        assumeFalse(folder.isBlank(), "canopy.corpus is not set");
        return Path.of(folder);
    }
}
