package org.canopy.formats.settings;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.formats.settings.SettingsFiles.HEAD;
import static org.canopy.formats.settings.SettingsFiles.read;
import static org.canopy.formats.settings.SettingsFiles.sample;
import static org.canopy.formats.settings.SettingsFiles.warnings;
import static org.canopy.formats.settings.SettingsFiles.withoutLines;
import static org.canopy.formats.settings.SettingsFiles.write;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsPeopleSaveItTest {
    private static final String CODES =
            HEAD + "#function-code,number,input,description:en\nfunction-code,12,true,Open\n";
    private static final String PARAMETERS = HEAD.replace(',', ';') + "#parameter;code;number;minimum;maximum\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyFormatIsReadInAnyCommonEncoding(String encoding) {
        for (SettingsFormat format : SettingsFormat.values()) {
            String text = write(format, read(sample())).replace("\uFEFF", "");

            assertThat(withoutLines(read(text.getBytes(Charset.forName(encoding)))))
                    .isEqualTo(withoutLines(read(sample())));
        }
    }

    @Test
    void xmlIsReadInTheEncodingThatItDeclares() {
        String xml = write(SettingsFormat.XML, SettingsFiles.moduleWith("node", "水泵"))
                .replace("UTF-8", "GBK");

        assertThat(last(read(("\n" + xml).getBytes(Charset.forName("GBK"))))).containsEntry("node", "水泵");
    }

    static Stream<String> sameCodes() {
        return Stream.of(
                CODES.replace(',', ';'),
                CODES.replace(',', '\t'),
                "sep=|\n" + CODES.replace(',', '|'),
                "\"sep=;\";;\r\n" + CODES.replace(',', ';').replace("\n", "\r\n"),
                CODES.replace("\n", "\r"),
                CODES.replace("\n", ",,,\n"),
                "\n,,\n" + CODES.replace("\n", "\n\n , ,\n"),
                CODES.replaceAll("(?m)^", ","),
                CODES.replaceAll("[^,\n]+", "\"$0\""),
                CODES.replace(",", " , "),
                CODES.strip(),
                "Pump, ladder, lights\n# Rev. 2, draft, old\n" + CODES.replace(',', ';'),
                HEAD + "#FUNCTION-CODE,\" Description:EN \",INPUT,Number\nFunction-Code,Open,true,12\n",
                CODES.replace("hardwarePartNumber", "Hardware part number"));
    }

    @ParameterizedTest
    @MethodSource("sameCodes")
    void theLayoutOfACsvFileChangesNothing(String text) {
        assertThat(withoutLines(read(text))).isEqualTo(withoutLines(read(CODES)));
        assertThat(last(read(text)))
                .isEqualTo(Map.of("number", 12, "input", true, "description", Map.of("en", "Open")));
    }

    @Test
    void aTitleIsSkippedWithAWarning() {
        assertThat(warnings("\nPump settings,,\n" + CODES))
                .containsExactly("2: \"Pump settings\" stands above the first heading row and was skipped as a title.");
    }

    @Test
    void aLastRowThatSeemsCutOffGetsAWarning() {
        assertThat(warnings(CODES.replace(",true,Open\n", "")))
                .singleElement()
                .asString()
                .startsWith("4: The last row has fewer cells");
    }

    @Test
    void quotedTextStaysExactAndAnApostropheThatGuardsNothingStays() {
        assertThat(last(read(CODES.replace("Open", " \" a;\"\"b\"\" \" "))))
                .containsEntry("description", Map.of("en", " a;\"b\" "));
        assertThat(last(read(CODES.replace("Open", "'s gaat")))).containsEntry("description", Map.of("en", "'s gaat"));
    }

    @ParameterizedTest
    @CsvSource({
        "TRUE,true",
        "yes,true",
        "Ja,true",
        "WAHR,true",
        "x,true",
        "1,true",
        "False,false",
        "no,false",
        "nein,false",
        "FALSCH,false",
        "0,false"
    })
    void flagsAreReadInEnglishAndGerman(String cell, boolean flag) {
        assertThat(last(read(CODES.replace("true", cell)))).containsEntry("input", flag);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0,5       |         | 0.5
            0,125     |         | 0.125
            -1,5E-05  |         | -0.000015
            −40       |         | -40
            '-40      |         | -40
            1.234,5   |         | 1234.5
            1,234.5   |         | 1234.5
            1 234,5   |         | 1234.5
            1'234.5   |         | 1234.5
            1,125     | 2,5     | 1.125
            1.125     | 2.5     | 1.125
            1.125     | 2,5     | 1125
            1,125     | 1,000.5 | 1125
            """)
    void theFileShowsItsDecimalSign(String cell, String other, BigDecimal value) {
        String text = PARAMETERS + "parameter;1;1;" + cell + ";" + requireNonNullElse(other, "") + "\n";

        assertThat(last(read(text))).containsEntry("minimum", Decimals.canonical(value));
    }

    @Test
    void aPointThatIsReadAsAThousandsSeparatorGetsAWarning() {
        assertThat(warnings(PARAMETERS + "parameter;1;1;1.125;2,5\n"))
                .containsExactly("4: minimum: \"1.125\" was read as 1125.");
    }

    @Test
    void aFileWithCommasUsesThePoint() {
        assertThat(last(read(PARAMETERS.replace(';', ',') + "parameter,1,8.0,1.125\n")))
                .containsEntry("minimum", new BigDecimal("1.125"))
                .containsEntry("number", 8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2026-12-21", "21.12.2026", "21/12/2026", "12/21/2026", "2026/12/21", "2026-12-21 00:00:00"})
    void daysAreReadInEveryOrderThatIsClear(String day) {
        assertThat(read(sample().replace("2026-12-21", day)).entries().get(0).values())
                .containsEntry("releasedOn", LocalDate.of(2026, 12, 21));
    }

    @ParameterizedTest
    @CsvSource({"0x1AB,false", "0X1ab,false", "1ABh,false", "427,false", "0x1ABx,true", "427x,true"})
    void idsAreReadInHexOrDecimal(String id, boolean extended) {
        assertThat(last(read(HEAD + "#message,canId,name,length\nmessage," + id + ",A,8\n")))
                .containsEntry("canId", new CanId(0x1AB, extended));
    }

    @Test
    void aCsvFileHasOnlyTheColumnsOfItsHeadingsAndJsonHasAll() {
        Settings settings = read(CODES + "#error-code,number,remedy:de\n");

        assertThat(settings.columnsOf(Section.MODULE)).containsExactlyInAnyOrder("partNumber", "hardwarePartNumber");
        assertThat(settings.columnsOf(Section.ERROR_CODE)).containsExactlyInAnyOrder("number", "remedy");
        assertThat(settings.columnsOf(Section.PIN)).isEmpty();
        assertThat(settings.languages()).containsExactly("en", "de");

        assertThat(read(SettingsFormat.JSON.write(settings)).columnsOf(Section.PIN))
                .containsExactlyInAnyOrderElementsOf(Section.PIN.columnNames());
    }

    @Test
    void jsonIsReadInAnyOrderWithNullsAndDecimalsAsNumbers() {
        Settings settings = read("""
                {"parameters": [{"code": "1", "number": 2, "minimum": 0.10000000000000000001, "maximum": null,
                  "description": {"de": "Druck", "en": null}}], "pins": null,
                 "module": {"partNumber": "SW", "hardwarePartNumber": "HW"}, "languages": ["en", "de"], "format": 1}
                """);

        assertThat(settings.languages()).containsExactly("en", "de");
        assertThat(last(settings))
                .isEqualTo(Map.of(
                        "code",
                        1,
                        "number",
                        2,
                        "minimum",
                        new BigDecimal("0.10000000000000000001"),
                        "description",
                        Map.of("de", "Druck")));
    }

    @Test
    void xmlMayHaveCommentsAndCharacterData() {
        String xml = write(SettingsFormat.XML, SettingsFiles.moduleWith("node", "N"))
                .replace(">N<", ">a<!-- c --><![CDATA[<b>]]>&#228;<");

        assertThat(last(read(xml + "<!-- end -->"))).containsEntry("node", "a<b>ä");
    }

    @Test
    void entriesKnowTheirLineInEveryFormat() {
        Settings settings = read("sep=,\n" + sample());

        assertThat(settings.entriesOf(Section.SIGNAL)).extracting(Entry::line).containsExactly(8, 9);
        assertThat(settings.entriesOf(Section.VALUE_LABEL))
                .extracting(Entry::line)
                .containsExactly(12);
        assertThat(read(SettingsFormat.JSON.write(settings)).entries().get(0).line())
                .isEqualTo(7);
        assertThat(read(SettingsFormat.XML.write(settings)).entries().get(0).line())
                .isEqualTo(8);
    }

    private static Map<String, Object> last(Settings settings) {
        return settings.entries().get(settings.entries().size() - 1).values();
    }
}
