package org.canopy.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.frame.J1939;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.network.ValueText;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makers' sheets do, each with the value that it has to give. */
class MakersSheetsTest {
    private static final String USUAL =
            "Msg Name,Msg ID,Msg Length (Byte),Signal Name,Byte Order,Start Bit,Signal Length (Bit)";
    private static final String ROW = "Tank,0x120,8,Heat,Intel,0,8";

    private MatrixFile file;

    @ParameterizedTest
    @CsvSource({
        "Initial Value (Phys),30,140,0", "Initial Value (Hex),30,48,0", "InitWert roh [dez],30,30,0",
                "GenSigStartValue,30,30,0",
        "Init Value,0x30,48,0", "Init Value,3F,63,1", "Init Value,30,140,1", "Default (phys),30.1,140,1"
    })
    void aStartValueIsReadInTheBaseOfItsHeadingAndAGuessIsStated(String heading, String cell, int raw, int warnings) {
        Signal signal = signalOf(USUAL + ",Factor,Offset," + heading, ROW + ",0.5,-40," + cell);

        assertThat(StartValue.rawOf(signal).map(BigDecimal::intValue)).contains(raw);
        assertThat(file.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "2 # 00 Off|01 On|10 Fault|11 Unknown # 0 = Off, 1 = On, 2 = Fault, 3 = Unknown # binary",
                "2 # 01\u00A0On|10\u00A0Fault # 1 = On, 2 = Fault # binary",
                "2 # 01\u3000On|10\u3000Fault # 1 = On, 2 = Fault # binary",
                "2 # 01\u202F: On;\u00A010\u202F: Fault # 1 = On, 2 = Fault # binary",
                "8 # 10\u00A0: Low|1F\u2009: High # 16 = Low, 31 = High # hexadecimal",
                "4 # 0001 Low|0010 High # 1 = Low, 2 = High # binary",
                "8 # 1: Low|10: High # 1 = Low, 10 = High # ",
                "8 # 10: Low|1F: High|FF: Unknown # 16 = Low, 31 = High, 255 = Unknown # hexadecimal",
                "8 # 0b10: Low|11b: High|10h - Top # 2 = Low, 3 = High, 16 = Top # ",
                "8 # 0 to 250 km/h # # is no label",
                "8 # 0.5 km/h per bit|255: Unknown # 255 = Unknown # is no label",
                "8 # Add: see chapter 3 # # is no label"
            })
    void labelsAreReadInTheirBaseAndProseIsNone(int length, String cell, String labels, String warning) {
        Signal signal = signalOf(
                USUAL + ",Value Description",
                "Tank,0x120,8,Heat,Intel,0," + length + ",\"" + cell.replace('|', '\n') + "\"");

        assertThat(ValueText.of(signal.valueLabels())).isEqualTo(Objects.toString(labels, ""));
        assertThat(warnings()).matches(warning == null ? "" : ".*" + warning + ".*");
    }

    @ParameterizedTest
    @CsvSource({
        "Msg Type,0x120,Extended,0x120x",
        "Msg Type,0x120,Normal,0x120",
        "ID-Format,0X120,CAN FD Extended,0x120x",
        "Msg Type,0x18FF1020,Standard,0x18FF1020x",
        "Note,FF9B41xh,,0xFF9B41x",
        "Note,0x98FF1020,,0x18FF1020x",
        "Note,18 FF 10 20,,0x18FF1020x",
        "Note,0x18FEF1xx,,0x18FEF1FEx",
        "Note,0x120 (288),,0x120",
        "Note,288,,0x120"
    })
    void anIdIsReadInAnySpelling(String heading, String id, String kind, String expected) {
        assertThat(messageOf(USUAL + "," + heading, ROW.replace("0x120", id) + "," + Objects.toString(kind, ""))
                        .id())
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({"Msg Length (Bit),64,8,false", "MessageLength[Byte],64,64,true", "Msg Length,4 bytes,4,false"})
    void aLengthHasTheUnitOfItsHeadingOrCell(String heading, String cell, int length, boolean fd) {
        assertThat(messageOf(USUAL.replace("Msg Length (Byte)", heading), ROW.replace(",8,Heat", "," + cell + ",Heat")))
                .extracting(Message::length, Message::fd)
                .containsExactly(length, fd);
    }

    @Test
    void bareHeadingsAreTheMessagesOrTheSignalsAsTheOthersLeaveThem() {
        Message ofMessage = messageOf(
                "Name,ID,Length,Signal Name,Byte Order,Start Bit,Bit Length", "Tank,0x120,6,,,,", ",,,Heat,Intel,0,8");
        Message ofSignal =
                messageOf("Message Name,ID (Hex),Name,Start Bit,Length,Byte Order", "Tank,120,Heat,0,16,Intel");

        assertThat(ofMessage).extracting(Message::name, Message::length).containsExactly("Tank", 6);
        assertThat(ofSignal.signals())
                .extracting(Signal::name, signal -> signal.bits().length())
                .containsExactly(tuple("Heat", 16));
        assertThat(ofSignal.length()).isEqualTo(8);
        assertThat(warnings()).contains("gets 8 bytes");
    }

    @Test
    void aMessageWithoutNameAndLengthGetsStatedOnes() {
        assertThat(messageOf("ID,Signal,Byte Order,Start Bit,Length", "0x120,Heat,Intel,72,8"))
                .extracting(Message::name, Message::length, Message::fd)
                .containsExactly("MSG_120", 12, true);
        assertThat(warnings()).contains("named after its id: MSG_120", "signals need: 12");
    }

    @Test
    void sendersCyclesAndCrossesComeIn() {
        Message message = messageOf(USUAL + ",Transmit Node,GenMsgCycleTime,Pump,Cab,Ladder", ROW + ",Pump,20 ms,×,×,");

        assertThat(message.senders()).containsExactly("Pump");
        assertThat(message.cycleTimeMs()).isEqualByComparingTo("20");
        assertThat(message.signals().get(0).receivers()).containsExactly("Cab");
        assertThat(file.appliedTo(Network.EMPTY, false).nodes())
                .extracting(Node::name)
                .containsExactly("Pump", "Cab", "Ladder");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void anOddCellCostsOnlyItselfAndWarningsOfOneKindAreOne() {
        Message message = messageOf(
                USUAL + ",Invalid Value (Hex),Msg Send Type,Factor,Cab",
                ROW + ",0xFB~0xFF,Cyclic,tbd,R",
                "Tank,0x120,8,Flow,Intel,8,8,0xFE..0xFF,Event,2,Q",
                "Tank,0x120,8,Foam,Intel,16,8,see note,Event,1/4,R");

        assertThat(message.signals())
                .extracting(signal -> signal.factor().toPlainString())
                .containsExactly("1", "2", "0.25");
        assertThat(ValueText.of(message.attributes())).contains("Cyclic");
        assertThat(file.warnings()).hasSize(4);
        assertThat(warnings())
                .contains(
                        "Invalid Value (Hex) (H2): \"0xFB~0xFF\" is not a hexadecimal number such as 0xFF. The cell was left out. The same in 2 more rows: 3, 4.",
                        "Msg Send Type (I3): \"Event\" differs from row 2",
                        "Factor (J2)",
                        "Cab (K3)");
    }

    @Test
    void aJ1939SheetNeedsOnlyItsByteOrder() {
        String[] sheet = {
            "PGN,Priority,SA,Acronym,PGN Data Length,Transmission Rate,SPN Position in PGN,SPN,SPN Name,SPN Length,Resolution,Offset,Data Range",
            "65280,3,0x20,PUMP1,12,0.1 s,4-5,520192,Pump Speed,2 bytes,0.125 rpm/bit,0,0 to 8031.875 rpm",
            "65280,3,0x20,PUMP1,12,0.1 s,1.5,520193,Pump Mode,2 bits,1,0,0 to 3"
        };

        assertThatThrownBy(() -> messageOf(sheet))
                .hasMessageContaining("byteOrder")
                .hasMessageNotContaining("\n");
        assertThat(file.lacksByteOrder()).isTrue();

        Network network = open(new MatrixChoices(List.of(), null, ByteOrder.INTEL, null), sheet)
                .appliedTo(Network.EMPTY, false);

        assertThat(J1939.isStatedBy(network.definitions())).isTrue();
        assertThat(network.messages())
                .extracting(
                        message -> message.id().toString(),
                        Message::fd,
                        message -> message.cycleTimeMs().intValue())
                .containsExactly(tuple("0xCFF0020x", false, 100));
        assertThat(network.messages().get(0).signals())
                .extracting(
                        signal -> signal.bits().start(),
                        signal -> signal.bits().length(),
                        Signal::unit,
                        signal -> signal.maximum().toPlainString(),
                        signal -> KnownAttribute.SPN
                                .integerIn(signal.attributes())
                                .orElseThrow())
                .containsExactly(tuple(24, 16, "rpm", "8031.875", 520_192), tuple(4, 2, "", "3", 520_193));
    }

    @Test
    void aBareMotorolaIsOneQuestionWithTheAnswerThatFits() {
        String[] sheet = {USUAL, "Tank,0x120,8,Heat,Motorola,7,16", ",,,Flow,Motorola,23,16", ",,,Foam,Motorola,39,16"};

        assertThatThrownBy(() -> messageOf(sheet))
                .hasMessageContaining("motorolaStartBit")
                .hasMessageNotContaining("\n");
        assertThat(file.proposedStartBit()).contains(StartBitConvention.MSB);
        assertThat(signalOf(USUAL, "Tank,0x120,8,On,Motorola,3,1").bits())
                .isEqualTo(new BitRange(3, 1, ByteOrder.MOTOROLA));
    }

    @Test
    void rangesGiveTheLengthAndAMergedByteCountsForEachOfItsRows() {
        assertThat(messageOf(
                                "ID,Name,Byte,Bits,Byte Order",
                                "0x120,Mode,1,8-5,Intel",
                                ",Lamp,,1,Intel",
                                ",Flow,2-3,8-1,Motorola",
                                ",Foam,4,2026-04-02,Intel")
                        .signals())
                .extracting(Signal::bits)
                .containsExactly(
                        new BitRange(4, 4, ByteOrder.INTEL),
                        new BitRange(0, 1, ByteOrder.INTEL),
                        new BitRange(15, 16, ByteOrder.MOTOROLA),
                        new BitRange(25, 3, ByteOrder.INTEL));
        assertThat(warnings()).contains("in its byte, 1 to 8", "the row above", "from its month to its day");
    }

    @Test
    void headingsMayTakeTwoRows() {
        Message message = messageOf(USUAL + ",Range,,Nodes,", ",,,,,,,Min,Max,Pump,Cab", ROW + ",5,90,S,R");

        assertThat(message.senders()).containsExactly("Pump");
        assertThat(message.signals())
                .extracting(signal -> signal.maximum().intValue(), Signal::receivers)
                .containsExactly(tuple(90, List.of("Cab")));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void canmatrixsLayoutIsRead() {
        Message message = messageOf(
                "ID,Frame Name,Cycle Time [ms],Launch Type,Launch Parameter,Signal Byte No.,Signal Bit No.,Signal Name,Signal Function,"
                        + "Signal Length [Bit],Signal Default,Signal Not Available,Byteorder,Pump,Idle,Cab,Value,Name / Phys. Range,Function / Increment Unit",
                " 20h,Tank,50,,,1,0,Page,Mode Signal: which,2,0, ,m,s,,r,0,Water,",
                " 20h,Tank,50,,,1,0,Page,Mode Signal: which,2,0, ,m,s,,r,1,Foam,",
                " 20h,Tank,50,,,2,4,Level,Mode 1:of foam,12,10, ,m,s,,r,,0..100,0.5  %");

        assertThat(message.signals())
                .extracting(
                        Signal::bits,
                        Signal::multiplexor,
                        signal -> ValueText.of(signal.selectors()),
                        signal -> ValueText.of(signal.valueLabels()),
                        signal -> signal.factor() + signal.unit(),
                        Signal::description)
                .containsExactly(
                        tuple(new BitRange(7, 2, ByteOrder.MOTOROLA), true, "", "0 = Water, 1 = Foam", "1", "which"),
                        tuple(new BitRange(11, 12, ByteOrder.MOTOROLA), false, "Page = 1", "", "0.5%", "of foam"));
        assertThat(warnings()).contains("no columns for offsets and signs", "counted from the top");
    }

    @Test
    void aWorkbookHasAMatrixForEachBusAmongOtherSheets() throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put(".Old", Workbooks.table(USUAL + ",Unit,Factor", ROW + ",l,1"));
        sheets.put("Cover", Workbooks.table("Fire truck"));
        sheets.put("Door LIN", Workbooks.table(USUAL + ",Unit", ROW + ",l"));
        sheets.put(
                "Body",
                Workbooks.table(
                        USUAL
                                + IntStream.range(7, 250)
                                        .mapToObj(index -> ",Column" + index)
                                        .collect(Collectors.joining()),
                        ROW));
        sheets.put("Pump", Workbooks.table(USUAL, ROW.replace("Tank", "Pump")));

        for (byte[] content : List.of(Workbooks.xlsx(sheets), Workbooks.xls(sheets))) {
            MatrixWorkbook workbook = MatrixWorkbook.read(content, null, List.of());
            file = workbook.open(null, MatrixChoices.NONE);

            assertThat(workbook.matrices()).extracting(Sheet::name).containsExactly("Body", "Pump");
            assertThat(file.appliedTo(Network.EMPTY, false).nodes()).isEmpty();
            assertThat(warnings())
                    .isEqualTo("The sheet Body was read. These look like a matrix too, and were not: Pump.");
            assertThat(workbook.open("pump", MatrixChoices.NONE)
                            .appliedTo(Network.EMPTY, false)
                            .messages())
                    .extracting(Message::name)
                    .containsExactly("Pump");
            assertThatThrownBy(() -> workbook.sheet("Cab"))
                    .hasMessageContaining("It has: Cover, Door LIN, Body, Pump, .Old");
        }
    }

    @Test
    void aCorrectedMappingReadsTheNextFileAndWritesItsLayout() {
        MatrixProfile profile = open(
                        new MatrixChoices(
                                List.of("id/hex", "", "signal-name", "start-bit/from-0", "signal-length/bits"),
                                null,
                                ByteOrder.MOTOROLA,
                                StartBitConvention.LSB),
                        "Trame,Rév,Donnée,Début,Taille",
                        "120,a,Heat,8,16")
                .profile();

        Network network = open(
                        new MatrixChoices(List.of(), profile, null, null),
                        "Bus pompe",
                        "Taille,Trame,Donnée,Début,Rév,Cab",
                        "12,130,Flow,12,b,R")
                .appliedTo(Network.EMPTY, false);
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        try (SheetWriter out = SheetWriter.csv(export, Locale.ENGLISH)) {
            assertThat(MatrixWriter.write(network, profile, out))
                    .map(Object::toString)
                    .containsExactly(
                            "This layout has no column for: Message name.",
                            "This layout has no column for: Receivers.");
        }

        assertThat(network.messages().get(0).signals().get(0).bits())
                .isEqualTo(new BitRange(7, 12, ByteOrder.MOTOROLA));
        assertThat(export.toString(UTF_8).replace("\uFEFF", "").lines())
                .containsExactly("Trame,Rév,Donnée,Début,Taille", "130,,Flow,12,12");
        assertThatThrownBy(() -> open(new MatrixChoices(List.of(), profile, null, null), USUAL, ROW)
                        .appliedTo(Network.EMPTY, false))
                .hasMessageContaining("lacks these columns of the profile: Trame, Donnée");
    }

    @Test
    void everyMeaningHasATitle() {
        assertThat(Meaning.ALL)
                .allSatisfy(
                        meaning -> assertThat(meaning.title().in(Locale.GERMAN)).doesNotContain("matrix-"));
    }

    private Signal signalOf(String... lines) {
        return messageOf(lines).signals().get(0);
    }

    private Message messageOf(String... lines) {
        return open(MatrixChoices.NONE, lines)
                .appliedTo(Network.EMPTY, false)
                .messages()
                .get(0);
    }

    private MatrixFile open(MatrixChoices choices, String... lines) {
        file = MatrixWorkbook.read(
                        String.join("\n", lines).getBytes(UTF_8),
                        null,
                        Stream.ofNullable(choices.profile()).toList())
                .open(null, choices);
        return file;
    }

    private String warnings() {
        return file.warnings().stream()
                .map(warning -> warning.message().toString())
                .collect(Collectors.joining(" "));
    }
}
