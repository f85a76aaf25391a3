package org.canopy.formats.settings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.canopy.formats.settings.SettingsFiles.HEAD;
import static org.canopy.formats.settings.SettingsFiles.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.formats.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    private static final String MESSAGES = HEAD + "#message,canId,name,length,fd,cycleTimeMs\n";
    private static final String JSON =
            "{\"format\": 1,\n\"module\": {\"partNumber\": \"SW\", \"hardwarePartNumber\": \"HW\"},\n";
    private static final String XML = """
            <settings><format>1</format>
            <module><partNumber>SW</partNumber><hardwarePartNumber>HW</hardwarePartNumber></module>
            """;

    static Stream<Arguments> csv() {
        String day = "#module,format,partNumber,hardwarePartNumber,releasedOn\nmodule,1,SW,HW,";
        return Stream.of(
                arguments("", "The file is empty."),
                arguments("// settings\n" + JSON, "This is not a settings file"),
                arguments(MESSAGES + "message;1;A;8\n", "Line 4: The whole row is in one cell: \"message;1;A;8\"."),
                arguments(HEAD.replaceAll(".+", "\"$0\""), "Line 1: The whole row is in one cell"),
                arguments("name,length\nSpeed,8\n", "This is not a settings file"),
                arguments("#pin,connector,hardwarePin,softwarePin\n", "The file has no module entry."),
                arguments(
                        HEAD + "module,1,B,C\n",
                        "Line 3: A file holds one module, and this one already has it in line 2."),
                arguments(
                        "#module,format,colour\nmodule,2,red\n",
                        "Line 2: The file has format version 2, but this Canopy reads only version 1."),
                arguments(HEAD.replace(",1,", ",0,"), "Line 2: There is no format version 0."),
                arguments(HEAD.replace(",1,", ",,"), "Line 2: The file does not state its format version."),
                arguments(
                        HEAD + "#wire,a,b\n", "Line 3: \"#wire\" is not a section. The sections are module, message,"),
                arguments("#wire,a,b\n" + HEAD, "Line 1: \"#wire\" is not a section."),
                arguments(HEAD + "Total,3\n", "Line 3: \"Total\" is not a section."),
                arguments("pin,X1,1,1\n" + HEAD, "Line 1: This pin entry has no heading row #pin above it."),
                arguments(
                        HEAD + "#error-code,number,colour\n",
                        "Line 3: The section error-code has no column \"colour\". Its columns are number, description, remedy."),
                arguments(
                        HEAD + "#error-code,number,NUMBER\n",
                        "Line 3: The section error-code has the column number twice."),
                arguments(
                        HEAD + "#error-code,number,remedy:en,remedy:EN\n",
                        "Line 3: The section error-code has the column remedy:en twice."),
                arguments(HEAD + "#error-code,remedy:en\n", "Line 3: The section error-code needs the column number."),
                arguments(
                        HEAD + "#error-code,number,remedy\n",
                        "Line 3: The column remedy needs a language, as in remedy:en."),
                arguments(HEAD + "#error-code,number,remedy:english\n", "Line 3: \"english\" is not a language tag"),
                arguments(
                        MESSAGES + "#message,canId,name,length\n",
                        "Line 4: The section message already has a heading row with other columns in line 3."),
                arguments(
                        MESSAGES + "message,1,A,8,no,12,5\n",
                        "Line 4: Cell 7 holds \"5\", but line 3 has no heading for it."),
                arguments(MESSAGES + "message,1,,8\n", "Line 4: This message entry needs a value for name."),
                arguments(
                        MESSAGES + "message,1,\"A,8\nmessage,2,B,8\n",
                        "Line 4: A quoted cell of this row never closes"),
                arguments(MESSAGES + "message,1AB,A,8\n", "Line 4: canId: \"1AB\" is not a CAN id"),
                arguments(MESSAGES + "message,0x98FEF100,A,8\n", "Line 4: canId: \"0x98FEF100\" is not a CAN id"),
                arguments(MESSAGES + "message,1,A,eight\n", "Line 4: length: \"eight\" is not a number."),
                arguments(MESSAGES + "message,1,A,8.5\n", "Line 4: length: \"8.5\" is not a whole number."),
                arguments(
                        MESSAGES + "message,1,A,3000000000\n", "Line 4: length: \"3000000000\" is beyond ±2147483647."),
                arguments(MESSAGES + "message,1,A,8,maybe\n", "Line 4: fd: \"maybe\" is neither true nor false."),
                arguments(
                        MESSAGES + "message,1,A,8,,1E+999999999\n",
                        "Line 4: cycleTimeMs: \"1E+999999999\" has more than 400 digits or an exponent beyond ±9999."),
                arguments(
                        MESSAGES + "message,1,A,8,,1E+99999999999\n",
                        "Line 4: cycleTimeMs: \"1E+99999999999\" has more than 400 digits"),
                arguments(
                        MESSAGES + "message,1,A,8,,\"1,000\"\n",
                        "Line 4: cycleTimeMs: \"1,000\" may have a thousands separator or a decimal sign, and the file does not show which. Write 1000 or 1,0000."),
                arguments(
                        (MESSAGES + "message,1,1.5,8,,1.000\n").replace(',', ';'),
                        "Line 4: cycleTimeMs: \"1.000\" may have a thousands separator"),
                arguments(
                        MESSAGES + "message,1,A,8,,1.125\nmessage,2,B,8,,\"0,5\"\n",
                        "Line 4: cycleTimeMs: \"1.125\" may have a thousands separator"),
                arguments(
                        HEAD + "#signal,canId,name,startBit,length,byteOrder\nsignal,1,A,0,8,big\n",
                        "Line 4: byteOrder: \"big\" is none of intel, motorola."),
                arguments(
                        day + "01/02/2026\n",
                        "Line 2: releasedOn: \"01/02/2026\" may start with the day or with the month."),
                arguments(day + "30.02.2026\n", "Line 2: releasedOn: \"30.02.2026\" is not a day"),
                arguments(day + "21.12.26\n", "Line 2: releasedOn: \"21.12.26\" is not a day"));
    }

    static Stream<Arguments> json() {
        return Stream.of(
                arguments("[{}]", "Line 1: This is not a settings file"),
                arguments("{}", "The file has no module entry."),
                arguments("{\"format\": 2, \"wires\": []}", "Line 1: The file has format version 2"),
                arguments(
                        JSON + "\"wires\": []}",
                        "Line 3: \"wires\" is not a section. The sections are module, messages,"),
                arguments(JSON + "\"module\": {}}", "Line 3: A file holds one module"),
                arguments(JSON + "\"pins\": [], \"pins\": []}", "Line 3: The file has \"pins\" twice."),
                arguments(JSON + "\"pins\": {}}", "Line 3: pins: expected an array, but found \"{\"."),
                arguments(JSON + "\"pins\": [\n{}]}", "Line 4: This pin entry needs a value for connector."),
                arguments(JSON + "\"pins\": [{\n\"colour\": 1}]}", "Line 4: The section pin has no column \"colour\"."),
                arguments(
                        JSON + "\"pins\": [{\"connector\": 1, \"connector\": 2}]}",
                        "Line 3: The section pin has the column connector twice."),
                arguments(
                        JSON + "\"pins\": [{\"connector\": []}]}",
                        "Line 3: connector: expected a single value, but found \"[\"."),
                arguments(
                        JSON + "\"pins\": [{\"remark\": \"Tank\"}]}",
                        "Line 3: remark: expected an object, but found \"Tank\"."),
                arguments(JSON + "\"pins\": []}\n{}", "Line 4: \"{\" stands where no value belongs."),
                arguments(
                        JSON + "\"pins\": [",
                        "Line 3: The file is not valid JSON, or it is cut off, near: \"pins\": ["));
    }

    static Stream<Arguments> xml() {
        return Stream.of(
                arguments("<html/>", "Line 1: Expected the element <settings>, but found <html>."),
                arguments("<settings><format>2</format><wires/></settings>", "Line 1: The file has format version 2"),
                arguments("<!DOCTYPE settings [<!ENTITY a \"b\">]>" + XML, "Line 1: A settings file has no DOCTYPE."),
                arguments(XML + "<wires/>", "Line 3: \"wires\" is not a section."),
                arguments(XML + "<module/>", "Line 3: A file holds one module"),
                arguments(XML + "<pins><signal/>", "Line 3: Expected the element <pin>, but found <signal>."),
                arguments(
                        XML + "<pins><pin connector=\"X1\"/>",
                        "Line 3: The element <pin> has no attribute \"connector\"."),
                arguments(
                        XML + "<pins><pin><remark>Tank\n</remark>", "Line 3: \"Tank\" stands where no value belongs."),
                arguments(
                        XML + "<pins><pin><connector><a/>",
                        "Line 3: connector: expected a single value, but found \"<a>\"."),
                arguments(
                        XML + "<pins><pin>\n<defaultCode>x</defaultCode>",
                        "Line 4: defaultCode: \"x\" is not a number."),
                arguments(XML + "</settings><settings/>", "Line 3: The file is not valid XML"),
                arguments(XML + "<pins>", "Line 3: The file is not valid XML, or it is cut off, near: <pins>"));
    }

    @ParameterizedTest
    @MethodSource({"csv", "json", "xml"})
    void aRefusalNamesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(FormatException.class).hasMessageStartingWith(message);
    }

    @Test
    void aFileHoldsAtMost200000Entries() {
        String full = HEAD + "#error-code,number\n" + "error-code,1\n".repeat(Settings.MOST_ENTRIES - 1);

        assertThat(read(full).entries()).hasSize(200_000);
        assertThatThrownBy(() -> read(full + "error-code,1\n"))
                .hasMessage("Line 200003: The file has more than 200000 entries.");
    }

    @Test
    void aFileHoldsAtMost200Languages() {
        String headings = IntStream.range(100, 301)
                .mapToObj(number -> ",remedy:en-" + number)
                .collect(joining());

        assertThatThrownBy(() -> read(HEAD + "#error-code,number" + headings))
                .hasMessage("Line 3: The file has more than 200 languages.");
    }

    @Test
    void anEndlessRowIsRefused() {
        assertThatThrownBy(() -> read(HEAD + ",".repeat(6_000_000)))
                .hasMessageStartingWith("Line 3: The row is longer than 5000000 characters.");
    }

    @Test
    void anEndlessNumberIsRefusedWithAShortMessage() {
        assertThatThrownBy(() -> read(MESSAGES + "message,1,A," + "9".repeat(1_000_000)))
                .hasMessageStartingWith("Line 4: length: \"" + "9".repeat(60) + "…\" has more than 400 digits");
    }
}
