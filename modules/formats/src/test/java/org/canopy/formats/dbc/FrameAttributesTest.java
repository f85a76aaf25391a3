package org.canopy.formats.dbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameAttributesTest {
    private static final String MESSAGES = "BU_: A\nBO_ 1 First: 8 A\nBO_ 2147483650 Second: 8 A\n";
    private static final String CYCLE_TIMES = """
            BA_DEF_ BO_ "GenMsgCycleTime" INT 0 1e+09;
            BA_DEF_DEF_ "GenMsgCycleTime" 100;
            BA_ "GenMsgCycleTime" BO_ 1 637.5;
            """;

    @Test
    void theCycleTimeComesFromTheAttributeOrItsDefault() {
        assertThat(Dbc.read(MESSAGES + CYCLE_TIMES).network().messages())
                .extracting(Message::cycleTimeMs)
                .containsExactly(new BigDecimal("637.5"), new BigDecimal("1E+2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '^',
            value = {
                "INT 0 15^15^0",
                "INT 0 15^14^3",
                "ENUM \"StandardCAN\",\"StandardCAN_FD\"^\"StandardCAN_FD\"^0",
                "STRING^\"ExtendedCAN_FD\"^\"StandardCAN\""
            })
    void theFdFlagComesFromTheAttributeOrItsDefault(String type, String fd, String classic) {
        DbcFile file = Dbc.read(MESSAGES
                + "BA_DEF_ BO_ \"VFrameFormat\" %s;\nBA_DEF_DEF_ \"VFrameFormat\" %s;\nBA_ \"VFrameFormat\" BO_ 1 %s;\n"
                        .formatted(type, fd, classic));

        assertThat(file.network().messages()).extracting(Message::fd).containsExactly(false, true);
        Dbc.assertRoundTrip(file);
    }

    @Test
    void settingTheFieldsWritesTheMissingDefinitions() {
        assertThat(edited("", message -> message.withFd(true).withCycleTimeMs(BigDecimal.TEN)))
                .contains(
                        "BA_DEF_ BO_ \"GenMsgCycleTime\" INT 0 65535;",
                        "BA_DEF_ BO_ \"VFrameFormat\" ENUM \"StandardCAN\",",
                        "BA_ \"GenMsgCycleTime\" BO_ 1 10;",
                        "BA_ \"VFrameFormat\" BO_ 1 14;",
                        "BA_ \"VFrameFormat\" BO_ 2147483650 15;");
    }

    @Test
    void nothingIsAddedWhileTheFieldsAreUnset() {
        assertThat(edited("", message -> message)).doesNotContain("BA_");
    }

    @Test
    void clearingTheCycleTimeOverridesTheDefault() {
        assertThat(Dbc.read(edited(CYCLE_TIMES, message -> message.withCycleTimeMs(null)))
                        .network()
                        .messages())
                .extracting(Message::cycleTimeMs)
                .containsExactly(null, null);
    }

    @Test
    void anEditedFieldWinsAndAnEnumerationGainsTheLabelsItLacks() {
        String j1939 = """
                BA_DEF_ BO_ "VFrameFormat" ENUM "StandardCAN","ExtendedCAN","reserved","J1939PG";
                BA_ "VFrameFormat" BO_ 2147483650 3;
                """;

        assertThat(edited(j1939, message -> message)).contains("BO_ 2147483650 3;");
        assertThat(edited(j1939, message -> message.withFd(true)))
                .contains("\"J1939PG\"", "\"ExtendedCAN_FD\";", "BO_ 2147483650 15;")
                .doesNotContain("BO_ 2147483650 3;");
    }

    private static String edited(String attributes, UnaryOperator<Message> edit) {
        Network network = Dbc.read(MESSAGES + attributes).network();
        return Dbc.write(
                network.withMessages(network.messages().stream().map(edit).toList()));
    }
}
