package org.canopy.formats.dbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.text.Phrase;
import org.canopy.formats.TextStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DbcWriterTest {
    private final Network sample = Dbc.read(Dbc.sample()).network();

    @Test
    void aFileInTheWritersLayoutComesBackByteForByte() {
        assertThat(Dbc.write(sample)).isEqualTo(Dbc.sample());
    }

    @Test
    void anEmptyNetworkCanBeReadAgain() {
        assertThat(Dbc.read(Dbc.write(Network.EMPTY)).network()).isEqualTo(Network.EMPTY);
    }

    @Test
    void anEmptyValueTableHasTheSpaceThatOtherReadersNeed() {
        assertThat(Dbc.write(Dbc.read("VAL_TABLE_ Empty;\n").network())).contains("VAL_TABLE_ Empty ;");
    }

    @Test
    void changingOneFieldChangesOneLine() {
        assertThat(Dbc.write(withSignal(1, signal -> signal.withFactor(new BigDecimal("0.25")))))
                .isEqualTo(Dbc.sample().replace("16|8@1- (1,0)", "16|8@1- (0.25,0)"));
        assertThat(Dbc.write(withMessage(message -> message.withCycleTimeMs(BigDecimal.TEN))))
                .isEqualTo(Dbc.sample().replace("BO_ 256 100;", "BO_ 256 10;"));
    }

    @Test
    void groupsCommentsAndAttributesFollowARename() {
        assertThat(Dbc.write(withSignal(1, signal -> signal.withName("Inlet").withShortName(null))))
                .contains("CM_ SG_ 256 Inlet ", "Cab SG_ 256 Inlet 500;", ": Pressure Inlet;")
                .doesNotContain("WaterTemp", "LongSymbol");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two words",
                " padded ",
                "Kühlwasser",
                "水泵",
                "say \"hi\"",
                "\"",
                "a\\\"b",
                "ends in \\",
                "ends in \\ ",
                "\\\\",
                "one\ntwo",
                "one\r\ntwo",
                "\";\nBO_ 9 X: 8 Y\n",
                "A_name_of_more_than_thirty_two_characters",
                "BO_",
                "SG_",
                "FILTER",
                "Vector__XXX",
                "4WD",
                "m1",
                "a//b",
                "/* c",
                "#1",
                "a;b:c"
            })
    void whateverCanBeTypedSurvivesAsANameAndAsAText(String typed) {
        String shortName = Names.shortNameFor(typed);
        Network network = withSignal(
                0,
                signal -> signal.withName(typed)
                        .withShortName(shortName)
                        .withUnit(typed)
                        .withDescription(typed)
                        .withValueLabels(List.of(new ValueLabel(BigDecimal.ONE, typed))));
        network = network.withMessages(List.of(network.messages()
                        .get(0)
                        .withName(typed)
                        .withShortName(shortName)
                        .withDescription(typed)))
                .withDescription(typed)
                .withNodeRenamed("Cab", typed);

        for (TextStyle style : List.of(Dbc.LF, TextStyle.DEFAULT)) {
            DbcFile file = DbcReader.read(DbcWriter.write(network, style).content(), null);
            assertThat(file.network()).isEqualTo(network);
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void theConformingExportHasValidUniqueNamesFlaggedIdsAndDefinedAttributes() {
        Network network = Dbc.read("""
                BO_ 4096 4WD: 8 Öl
                 SG_ Twin : 0|8@1+ (1,0) [0|0] "" Öl
                 SG_ Twin : 8|8@1+ (1,0) [0|0] "" Öl
                BO_ 1073745921 4WD: 8 Öl
                BA_ "Delay" BO_ 4096 5;
                VAL_TABLE_ on-off 0 "Off";
                SIG_GROUP_ 4096 1st 1 : Twin;
                VAL_ 4096 Twin 1;
                """).network();

        DbcExport export = DbcWriter.writeConforming(network, Dbc.LF);

        String text = new String(export.content(), export.charset());
        assertThat(text)
                .containsSubsequence(
                        "BU_: Ol\n",
                        "VAL_TABLE_ on_off ",
                        "BO_ 2147487744 _4WD:",
                        "SG_ Twin :",
                        "SG_ Twin_0000 :",
                        "BO_ 2147487745 _4WD_0000:",
                        "BA_DEF_ BO_ \"Delay\" INT",
                        "SIG_GROUP_ 2147487744 _1st 1 : Twin;");
        assertThat(export.notices())
                .extracting(Phrase::key)
                .containsExactly(
                        "dbc.id-changed",
                        "dbc.renamed",
                        "dbc.id-changed",
                        "dbc.kept-left-out",
                        "dbc.attribute-defined",
                        "dbc.renamed",
                        "dbc.name-changed",
                        "dbc.name-changed",
                        "dbc.name-changed",
                        "dbc.name-changed");
        assertThat(Dbc.read(text).warnings()).isEmpty();
        assertThat(Dbc.read(text).network().messages())
                .extracting(Message::name)
                .containsExactly("4WD", "4WD");
    }

    @Test
    void theConformingExportNeverGivesTwoMessagesOneId() {
        DbcExport export = DbcWriter.writeConforming(
                Dbc.read("BO_ 4096 A: 8 N\nBO_ 2147487744 B: 8 N\n").network(), Dbc.LF);

        assertThat(export.notices()).extracting(Phrase::key).containsExactly("dbc.id-taken");
        assertThat(DbcReader.read(export.content(), null).network().messages()).hasSize(2);
    }

    private Network withSignal(int index, UnaryOperator<Signal> edit) {
        return withMessage(message -> message.withSignals(replace(message.signals(), index, edit)));
    }

    private Network withMessage(UnaryOperator<Message> edit) {
        return sample.withMessages(replace(sample.messages(), 0, edit));
    }

    private static <T> List<T> replace(List<T> list, int index, UnaryOperator<T> edit) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, edit.apply(copy.get(index)));
        return copy;
    }

    @Test
    void theConformingExportSaysWhatItRepaired() {
        DbcFile file = Dbc.read(
                "BU_: A\nBO_ 4096 1st: 8 A\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" A\n SG_ S : 8|8@1+ (1,0) [0|0] \"\" A\nBA_ \"Colour\" BU_ A 3;\n");

        assertThat(DbcWriter.writeConforming(file.network(), file.style()).notices())
                .extracting(notice -> notice.key() + " " + notice.arguments().get(0))
                .containsExactly(
                        "dbc.id-changed 1st",
                        "dbc.attribute-defined Colour",
                        "dbc.name-changed 1st",
                        "dbc.name-changed 1st.S");
    }
}
