package org.canopy.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.formats.FormatException;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.sheet.SheetWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One network in random combinations of what makers do. */
class LayoutsPropertyTest {
    private static final Network NETWORK =
            DbcReader.read("""
            BU_: Pump Cab Tank
            BO_ 386 State: 8 Pump
             SG_ Mode : 0|2@1+ (1,0) [0|3] "" Cab,Tank
             SG_ Gear : 4|4@1+ (1,0) [0|15] "" Cab
             SG_ Pressure : 15|12@0+ (0.001953125,0) [0|7.5] "bar" Cab
             SG_ Heat : 24|8@1+ (0.5,-40) [-40|87.5] "°C" Tank
             SG_ Tilt : 39|16@0- (0.1,0) [-90|90] "deg" Cab
            BO_ 2566852640 Level: 6 Tank
             SG_ Water : 0|16@1+ (0.25,0) [0|16000] "l" Pump
             SG_ Foam : 22|3@0+ (1,0) [0|7] "" Pump,Cab
            BO_ 2147483904 Demand: 2 Cab
             SG_ Flow : 0|10@1+ (2,0) [0|2000] "l/min" Pump
             SG_ Wait : 12|4@1- (1,0) [-8|7] "s" Pump
            BA_DEF_ BO_ "GenMsgCycleTime" INT 0 0;
            BA_DEF_ SG_ "GenSigStartValue" INT 0 0;
            BA_ "GenMsgCycleTime" BO_ 386 20;
            BA_ "GenMsgCycleTime" BO_ 2566852640 1000;
            BA_ "GenMsgCycleTime" BO_ 2147483904 100;
            BA_ "GenSigStartValue" SG_ 386 Heat 120;
            BA_ "GenSigStartValue" SG_ 2566852640 Water 16;
            VAL_ 386 Mode 0 "Off" 1 "On" 2 "Fault" 3 "Not available";
            VAL_ 386 Gear 0 "Neutral" 2 "Second" 12 "Reverse";
            """.getBytes(UTF_8), null).network();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("canopy.seeds", 300));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLayoutGivesTheSameNetworkAndExportsItAgain(int seed) throws IOException {
        Random random = new Random(seed);
        RandomLayout layout = new RandomLayout(NETWORK, random);
        List<List<String>> rows = layout.rowsOf(NETWORK);
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put("History", Workbooks.table("ID,Name,Description", "1,First issue,New"));
        sheets.put("Pump bus", rows);
        byte[] content = switch (random.nextInt(6)) {
            case 0 -> Workbooks.xlsx(sheets);
            case 1 -> Workbooks.xls(sheets);
            default -> Workbooks.csv(rows, ",");
        };
        String table = new String(Workbooks.csv(rows, ","), UTF_8).replace("\"", "");

        MatrixFile file = MatrixWorkbook.read(content, null, List.of())
                .open(
                        null,
                        new MatrixChoices(List.of(), null, null, layout.asksForConvention ? layout.convention : null));

        assertThat(meaningOf(file, table)).as(table).isEqualTo(meaningOf(NETWORK));

        MatrixProfile learnt = file.profile();
        MatrixProfile stored = new MatrixProfile(
                MatrixProfile.columnsOf(learnt.text()),
                learnt.byteOrder(),
                learnt.motorolaStartBit(),
                learnt.messageRows());
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        try (SheetWriter out = SheetWriter.csv(export, Locale.ENGLISH)) {
            assertThat(MatrixWriter.write(NETWORK, stored, out)).as(table).isEmpty();
        }
        MatrixFile returned = MatrixWorkbook.read(export.toByteArray(), null, List.of(stored))
                .open(null, new MatrixChoices(List.of(), stored, null, null));

        assertThat(meaningOf(returned, export.toString(UTF_8)))
                .as(export.toString(UTF_8))
                .isEqualTo(meaningOf(NETWORK));
    }

    private static List<Message> meaningOf(MatrixFile file, String table) {
        try {
            return meaningOf(file.appliedTo(Network.EMPTY, false));
        } catch (FormatException e) {
            throw new AssertionError(table + "\n" + file.columns() + "\n" + e.getMessage(), e);
        }
    }

    /** A sheet has no order of receivers. */
    private static List<Message> meaningOf(Network network) {
        return network.messages().stream()
                .map(message -> message.withSignals(message.signals().stream()
                        .map(signal -> signal.withReceivers(
                                signal.receivers().stream().sorted().toList()))
                        .toList()))
                .toList();
    }
}
