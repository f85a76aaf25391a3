package org.canopy.formats.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.canopy.formats.settings.SettingsFiles.moduleWith;
import static org.canopy.formats.settings.SettingsFiles.read;
import static org.canopy.formats.settings.SettingsFiles.sample;
import static org.canopy.formats.settings.SettingsFiles.write;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static final Settings SMALL = Settings.of(
            List.of("en"),
            List.of(
                    new Entry(
                            Section.PARAMETER, 0, Map.of("code", 12, "number", 1, "minimum", new BigDecimal("-0.50"))),
                    moduleWith("description", Map.of("en", "a < b", "fr", "pas choisi"))
                            .entries()
                            .get(0),
                    new Entry(Section.FUNCTION_CODE, 0, Map.of("number", 12, "input", true))));

    @Test
    void csvHasAMarkAndCrLfBetweenRowsButLfInsideCells() {
        assertThat(write(SettingsFormat.CSV, read(sample())))
                .isEqualTo("\uFEFF" + sample().replace("\n", "\r\n").replace("hot\r\n", "hot\n"));
    }

    @Test
    void jsonHasNumbersAndFlagsButDecimalsAsStrings() {
        assertThat(write(SettingsFormat.JSON, SMALL)).isEqualTo("""
                {
                  "format": 1,
                  "languages": [
                    "en"
                  ],
                  "module": {
                    "partNumber": "SW",
                    "hardwarePartNumber": "HW",
                    "description": {
                      "en": "a < b"
                    }
                  },
                  "messages": [],
                  "signals": [],
                  "valueLabels": [],
                  "selectors": [],
                  "pins": [],
                  "functionCodes": [
                    {
                      "number": 12,
                      "input": true
                    }
                  ],
                  "parameters": [
                    {
                      "code": 12,
                      "number": 1,
                      "minimum": "-0.5"
                    }
                  ],
                  "codeSignals": [],
                  "errorCodes": []
                }
                """);
    }

    @Test
    void xmlHasTheSameContentAsElements() {
        assertThat(write(SettingsFormat.XML, SMALL)).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <settings>
                  <format>1</format>
                  <languages>
                    <language>en</language>
                  </languages>
                  <module>
                    <partNumber>SW</partNumber>
                    <hardwarePartNumber>HW</hardwarePartNumber>
                    <description>
                      <text language="en">a &lt; b</text>
                    </description>
                  </module>
                  <messages/>
                  <signals/>
                  <valueLabels/>
                  <selectors/>
                  <pins/>
                  <functionCodes>
                    <functionCode>
                      <number>12</number>
                      <input>true</input>
                    </functionCode>
                  </functionCodes>
                  <parameters>
                    <parameter>
                      <code>12</code>
                      <number>1</number>
                      <minimum>-0.5</minimum>
                    </parameter>
                  </parameters>
                  <codeSignals/>
                  <errorCodes/>
                </settings>
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", "\tx", "'x"})
    void csvGuardsTextThatCouldRunAsAFormula(String text) {
        assertThat(write(SettingsFormat.CSV, moduleWith("node", text))).contains("'" + text);
    }

    @Test
    void whatIsNotTextSurvivesJsonAndXmlAndIsMarkedInCsv() {
        Settings settings = moduleWith("node", "a\0\uD800b_x0041_");

        assertThat(write(SettingsFormat.XML, settings)).contains(">a_x0000__xD800_b_x005F_x0041_<");
        assertThat(SettingsFiles.withoutLines(read(SettingsFormat.XML.write(settings))))
                .isEqualTo(settings.entries());
        assertThat(SettingsFiles.withoutLines(read(SettingsFormat.JSON.write(settings))))
                .isEqualTo(settings.entries());
        assertThat(write(SettingsFormat.CSV, settings)).contains("a\uFFFD\uFFFDb");
    }

    @Test
    void anEntryLeavesOutWhatIsEmptyAndEndsLinesWithLf() {
        Map<String, Object> values =
                new HashMap<>(Map.of("node", "", "partNumber", "a\r\nb\rc", "description", Map.of("en", "")));
        values.put("nodeNumber", null);

        assertThat(new Entry(Section.MODULE, 0, values).values()).isEqualTo(Map.of("partNumber", "a\nb\nc"));
    }

    @Test
    void anEntryTakesOnlyItsColumnsWithTheirTypes() {
        assertThatThrownBy(() -> moduleWith("nodeNumber", 1L)).hasMessage("MODULE takes no nodeNumber of 1");
        assertThatThrownBy(() -> moduleWith("colour", "red")).hasMessage("MODULE takes no colour of red");
    }
}
