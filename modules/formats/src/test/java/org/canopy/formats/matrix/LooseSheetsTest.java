package org.canopy.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueText;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.sheet.SheetWriter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets that follow no maker's template. In the tables a backslash ends a row. */
class LooseSheetsTest {

    private static final List<List<String>> CELLS = Workbooks.table(
            "ID,Signal,Start Bit,Length,Factor,Data Type", "0x100,A,0,8,0.5,Signed", ",B,8,,,", ",C,16,4,,");

    private MatrixFile file;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Start Byte,Length                     # 0,2\\2,2\\4,1        # 0|16 16|16 32|8 # in bytes
            Start Byte,Length                     # 0,8\\1,4\\2,8        # 0|8 8|4 16|8    #
            Position in PGN,Length # 4-5,16 # 24|16 # from 1
            Start Bit,Byte Length # 0,2\\16,1 # 0|16 16|8 #
            Start Byte,Type                       # 0,int16\\2,uint32   # 0|16 16|32      # gives the signal 16 bits
            Start Bit (1-64),Length               # 1,4\\17,4           # 0|4 16|4        #
            Start Bit,Length                      # 1,16\\17,16         # 0|16 16|16      # from 1
            Start Byte (1-8),Start Bit (0-7),Length # 2,0,16\\4,0,16    # 8|16 24|16      #
            Start Byte,Start Bit,Length           # 1,8,8              # 8|8             #
            Byte,Bit                              # 0-1,0\\2,0-3        # 0|16 16|4       #
            Byte,Length (bit)                     # "1,2",16\\"3,4,5",24 # 0|16 16|24     #
            Start Byte,Start Bit,End Byte,End Bit # 0,0,1,7\\2,4,3,7    # 0|16 20|12      #
            Bits,Byte Order                       # 0-11,Motorola\\12-23,Motorola # 7|12 11|12 # two ways
            Bits,Length,Byte Order                # 7-8,16,Motorola\\20-31,12,Motorola # 7|16 19|12 # two ways
            Byte,Offset,Length                    # 0,0,4\\0,4,4\\1,0,8  # 0|4 4|4 8|8     # Start bit
            Position,Start Bit,Length             # 1,0,8\\2,８,８       # 0|8 8|8         # Position
            """)
    void signalsLieWhereTheirCellsSay(String headings, String rows, String places, String warning) {
        assertThat(signalsOf(headings, rows).stream()
                        .map(signal ->
                                signal.bits().start() + "|" + signal.bits().length())
                        .collect(joining(" ")))
                .isEqualTo(places);
        assertThat(warnings()).contains(Objects.toString(warning, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Factor,Offset         # ０．５,－40                 # +(0.5,-40)[0|0]
            Factor,Offset         # x0.1,– 40                  # +(0.1,-40)[0|0]
            Factor                # 2^-3                       # +(0.125,0)[0|0]
            Factor,Unit           # 10mV/bit,V                 # +(0.01,0)[0|0]
            Precision,Factor      # 2,0.1                      # +(0.1,0)[0|0]
            Factor,Offset,Min,Max # 0.5,-40,0x00,0xFA          # +(0.5,-40)[-40|85]
            Factor,Min,Max        # 0.1,-3276.8,3276.7         # -(0.1,0)[-3276.8|3276.7]
            Factor,Offset,Range   # 0.05 A/bit,"-1,600 A","-1,600 to 1,612.75 A" # +(0.05,-1600)[-1600|1612.75]
            Data Type             # -                          # +(1,0)[0|0]
            Signed                # -\\Yes                      # +(1,0)[0|0]
            Data Type             # -\\+                        # -(1,0)[0|0]
            Sign (1=unsigned)     # 1                          # +(1,0)[0|0]
            Data Type             # signed short               # -(1,0)[0|0]
            Data Type             # INTEGER16                  # -(1,0)[0|0]
            """)
    void signAndScalingAreThoseThatAReaderWouldSee(String headings, String rows, String expected) {
        Signal signal = signalsOf("Start Bit,Length," + headings, "0,16," + rows.replace("\\", "\\16,16,"))
                .get(0);

        assertThat("%s(%s,%s)[%s|%s]"
                        .formatted(
                                signal.signed() ? "-" : "+",
                                signal.factor().toPlainString(),
                                signal.offset().toPlainString(),
                                signal.minimum().toPlainString(),
                                signal.maximum().toPlainString()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0-Off, 1-On            # 0 = Off, 1 = On
            0 Off, 1 On            # 0 = Off, 1 = On
            0x00 - Off, 0x01 - On  # 0 = Off, 1 = On
            0:Off/1:On             # 0 = Off, 1 = On
            00b Off; 01b On        # 0 = Off, 1 = On
            0：关、1：开。           # 0 = 关, 1 = 开
            00:Off 01:On 10:Error  # 0 = Off, 1 = On, 2 = Error
            1: Pumps 1, 2 and 3    # 1 = Pumps 1, 2 and 3
            100 ms timeout applies #
            """)
    void labelsThatShareALineAreParted(String cell, String labels) {
        assertThat(ValueText.of(signalsOf("Start Bit,Length,Value Description", "0,2,\"" + cell + '"')
                        .get(0)
                        .valueLabels()))
                .isEqualTo(Objects.toString(labels, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "Byte Order,Intel (LSB first),INTEL",
        "Byte Order,高字节在前,MOTOROLA",
        "Byte Order,MSB,MOTOROLA",
        "Byte Order (1=Motorola),1,MOTOROLA"
    })
    void byteOrdersHaveManyNames(String heading, String cell, ByteOrder order) {
        assertThat(signalsOf("Start Bit,Length," + heading, "0,1," + cell)
                        .get(0)
                        .bits()
                        .byteOrder())
                .isEqualTo(order);
    }

    @Test
    void unitsBelowTheHeadingsCountAndTotalsAndTicksDoNot() {
        Network network = read("""
                Message,ID,Cycle Time,Signal,Start Bit,Length,Sender,Safety relevant
                ,hex,s,,-,bit,,
                Tank,120,0.5,Heat,0,8,Pump,x
                Total,,0.5,,0,8,,
                """.getBytes(UTF_8));

        assertThat(network.messages()).singleElement().satisfies(message -> {
            assertThat(message.id().value()).isEqualTo(0x120);
            assertThat(message.cycleTimeMs()).isEqualByComparingTo("500");
            assertThat(message.signals()).hasSize(1);
        });
        assertThat(network.nodes()).extracting(Node::name).containsExactly("Pump");
    }

    @Test
    void aMergedCellCountsForEachOfItsRows() throws IOException {
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        ByteArrayOutputStream xls = new ByteArrayOutputStream();
        try (Workbook modern = new Workbook(xlsx, "Test", null);
                HSSFWorkbook old = new HSSFWorkbook()) {
            modern.newWorksheet("Cover").value(0, 0, "Pump");
            old.createSheet("Cover");
            Worksheet sheet = modern.newWorksheet("Bus");
            var oldSheet = old.createSheet("Bus");
            for (int row = 0; row < CELLS.size(); row++) {
                var oldRow = oldSheet.createRow(row);
                for (int column = 0; column < CELLS.get(row).size(); column++) {
                    sheet.value(row, column, CELLS.get(row).get(column));
                    oldRow.createCell(column).setCellValue(CELLS.get(row).get(column));
                }
            }
            for (int column : List.of(3, 4, 5)) {
                sheet.range(1, column, 2, column).merge();
                oldSheet.addMergedRegion(new CellRangeAddress(1, 2, column, column));
            }
            old.write(xls);
        }

        assertThat(List.of(xlsx, xls))
                .allSatisfy(workbook -> assertThat(
                                read(workbook.toByteArray()).messages().get(0).signals())
                        .map(signal -> signal.bits().length() + " " + signal.factor() + " " + signal.signed())
                        .containsExactly("8 0.5 true", "8 0.5 true", "4 1 false"));
    }

    @Test
    void columnsThatNobodyNamedOrFilledAreNoPartOfTheSheet() {
        signalsOf(
                "Start Bit,Length"
                        + IntStream.range(0, 16_000)
                                .mapToObj(index -> ",Column" + index)
                                .collect(joining()),
                "0,8");

        assertThat(file.columns()).hasSize(5);
    }

    @Test
    void anExportNamesWhatItsLayoutCannotHold() {
        Network network = DbcReader.read("""
                BU_: A
                BO_ 1 Tank: 8 A
                 SG_ Level : 0|8@1+ (1,0) [0|0] "" A
                 SG_ Mode : 12|4@1+ (1,0) [0|0] "" A
                 SG_ Heat : 32|32@1- (1,0) [0|0] "" A
                SIG_VALTYPE_ 1 Heat : 1;
                """.getBytes(UTF_8), null).network();
        MatrixProfile profile = new MatrixProfile(
                MatrixProfile.columnsOf(
                        "Id = id/hex\nName = signal-name\nBit = start-bit/from-0\nSize = signal-length/bits"),
                ByteOrder.INTEL,
                null,
                false);

        try (SheetWriter out = SheetWriter.csv(new ByteArrayOutputStream(), Locale.ENGLISH)) {
            assertThat(MatrixWriter.write(network, profile, out))
                    .last()
                    .asString()
                    .endsWith("type of: Tank.Heat.");
        }
    }

    private List<Signal> signalsOf(String headings, String rows) {
        List<String> cells = List.of(rows.split("\\\\"));
        String sheet = IntStream.range(0, cells.size())
                .mapToObj(row -> "0x100,8,S" + row + "," + cells.get(row))
                .collect(joining("\n", "ID,DLC,Signal," + headings + "\n", ""));
        return read(sheet.getBytes(UTF_8)).messages().get(0).signals();
    }

    private Network read(byte[] content) {
        file = MatrixWorkbook.read(content, null, List.of())
                .open(null, new MatrixChoices(List.of(), null, ByteOrder.INTEL, null));
        return file.appliedTo(Network.EMPTY, false);
    }

    private String warnings() {
        return file.warnings().stream()
                .map(warning -> warning.message().toString())
                .collect(joining(" "));
    }
}
