package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AnalysisPagesIT extends OnOwnBus {
    /** 269 mm, in pixels. */
    private static final int A4_LANDSCAPE_WITHIN_MARGINS = 1016;

    private static final String LINES_OF_TEXT = """
        cell => {
            const text = document.createRange();
            text.selectNodeContents(cell);
            return text.getClientRects().length;
        }""";

    @BeforeEach
    void fill() throws Exception {
        fillBus();
    }

    @Test
    void theMatrixIsFilteredAndEditedInPlace() throws Exception {
        screen.open("/buses/" + busId)
                .follow("What Winch sends and receives")
                .type("Message, signal or id", "rope")
                .press("Filter");
        assertThat(screen.page().locator(".matrix tbody a"))
                .hasText(new String[] {"WinchStatus", "RopeForce", "RopeLength"});

        screen.press("Panel receives RopeForce").press("Panel sends WinchStatus");

        assertThat(screen.named(AriaRole.BUTTON, "Panel sends WinchStatus")).hasText("S");
        assertThat(screen.named(AriaRole.BUTTON, "Panel sends WinchStatus")).isFocused();
        assertThat(new String(api.exportDbc(busId), UTF_8))
                .contains("\"kN\" Vector__XXX", "BO_TX_BU_ 496 : Winch,Panel");
    }

    @Test
    void aReasonInTheMatrixIsForOneClick() throws Exception {
        openOnBus("matrix").type("Reason", "No display");

        screen.press("Panel receives RopeForce").press("Winch receives RopeForce");

        assertThat(historyOf("RopeForce").findValuesAsText("reason")).containsExactly("", "No display", "");
    }

    @Test
    void aFindingIsCountedExplainedAndAccepted() throws Exception {
        api.importDbc(busId, DBC.replace("16|16", "8|16").getBytes(UTF_8));

        screen.open("/buses?q=" + busName.substring(6))
                .follow("1 error")
                .follow("Signals RopeForce and RopeLength overlap in message WinchStatus.");
        assertThat(screen.page().locator("main")).containsText("writing one destroys the other");
        assertThat(screen.press("Accept").errorOf("Reason")).isVisible();
        screen.type("Reason", "Two views of one value").press("Accept");

        assertThat(screen.open("/buses?q=" + busName.substring(6)).rows("list")).containsText("No findings");
        openOnBus("findings")
                .follow("Signals RopeForce and RopeLength overlap in message WinchStatus.")
                .follow("Show in the layout");
        assertThat(screen.page().locator(".piece.overlaps")).containsText(new String[] {"RopeForce", "RopeLength"});
    }

    @Test
    void anotherBitRateOverloadsTheBus() throws Exception {
        api.patch(
                "messages/" + idOf("messages?name=WinchStatus&busId=" + busId),
                Map.of("cycleTimeMs", 1, "name", "</script>]]>"));
        assertThat(openOnBus("timing").notes()).hasText("Every analysed message meets its deadline.");
        assertThat(screen.page().locator("main")).containsText("27.0 %");

        screen.type("Bit rate (bit/s)", "125000").press("Calculate");

        assertThat(screen.notes()).containsText("The bus is overloaded");
        assertThat(screen.rows("list")).containsText(new String[] {"May wait for ever", "no period"});
        assertThat(screen.page().evaluate("Chart.getChart(document.querySelector('canvas')).data.labels"))
                .isEqualTo(List.of("</script>]]>"));
    }

    @Test
    void bytesBecomeValuesAndValuesBytes() {
        openOnBus("decode")
                .type("CAN id", "1F0h")
                .type("Data bytes (hex)", "7b00 f401 0000 0000")
                .press("Decode");
        assertThat(screen.page().locator(".piece").first()).hasText("RopeForce = 12.3 kN");

        screen.type("RopeLength", "1,000").press("Encode");
        assertThat(screen.notes()).containsText("RopeLength");
        screen.type("RopeLength", "2.56").press("Encode");
        assertThat(screen.field("Data bytes (hex)")).hasValue("7B 00 00 01 00 00 00 00");

        screen.select("Message", "WinchRequest")
                .type("Direction", "Out")
                .press("Encode")
                .page()
                .reload();
        assertThat(screen.field("Data bytes (hex)")).hasValue("02 00");
    }

    @Test
    void valuesAreWrittenOverTheBytesAsTheyAreTypedNow() {
        openOnBus("decode")
                .select("Message", "WinchStatus")
                .type("Data bytes (hex)", "7B 00 00 00 00 00 00 FF")
                .type("RopeLength", "2.56")
                .press("Encode");
        assertThat(screen.field("Data bytes (hex)")).hasValue("7B 00 00 01 00 00 00 FF");

        assertThat(screen.type("Data bytes (hex)", "7G").press("Encode").errorOf("Data bytes (hex)"))
                .containsText("two hexadecimal digits");
    }

    @Test
    void theFileOfALogFollowsFieldsThatWereNotShownYet() throws Exception {
        openOnBus("log")
                .attach("candump or Vector ASC log", Map.of("drive.log", "(1.0) can0 200#0100\n(2.0) can1 200#0200\n"))
                .press("Decode");

        assertThat(screen.type("Channel", "can1")
                        .download("Download values as CSV")
                        .lines()
                        .skip(1))
                .containsExactly("2,can1,0x200,WinchRequest,Direction,2,2,,Out");
        assertThat(screen.type("Channel", "x".repeat(65))
                        .press("Download values as CSV")
                        .notes())
                .isVisible();
        assertThat(screen.errorOf("Channel")).containsText("64");
    }

    @Test
    void aLogGivesATableAPlotAFileAndItsFaults() throws Exception {
        String log =
                "base hex timestamps absolute\n1.0 1 1F0 Rx d 8 64 00 00 00 00 00 00 00\n2.0 1 1F0 Rx d 2 C8 00\n3.0 1 7FF Rx d 0\n";
        openOnBus("log")
                .attach("candump or Vector ASC log", Map.of("drive.asc", log))
                .press("Decode");
        assertThat(screen.rows("detail")).containsText(new String[] {"RopeForce", "RopeLength"});
        assertThat(screen.tab("Unknown ids").rows("detail")).containsText(new String[] {"Wrong length", "0x7FF"});

        screen.choose("Signals to plot", "RopeForce").press("Show");

        assertThat(screen.page().locator("canvas")).isVisible();
        assertThat(
                        screen.page()
                                .evaluate(
                                        "Chart.getChart(document.querySelector('canvas')).data.datasets[0].data.map(point => point.y)"))
                .isEqualTo(List.of(10, 20));
        assertThat(screen.tab("Frames").rows("detail").last()).containsText("RopeForce = 20 kN");
        assertThat(screen.download("Download values as CSV").lines())
                .hasSize(3)
                .endsWith("2,1,0x1F0,WinchStatus,RopeForce,200,20,kN,");
    }

    @Test
    void anAttributeIsDefinedAndSet() throws Exception {
        screen.open("/signals/" + signal("RopeForce").get("id"))
                .follow("Attributes")
                .type("Name", "GenSigStartValue")
                .type("Maximum", "500")
                .press("Define an attribute");

        assertThat(screen.type("GenSigStartValue", "501").press("Save").errorOf("GenSigStartValue"))
                .containsText("from 0 to 500");
        screen.type("GenSigStartValue", "20").press("Save");

        assertThat(screen.page().locator(".facts")).containsText("2 (raw 20)");
    }

    @Test
    void anEnumeratedAttributeIsShownByItsLabel() throws Exception {
        api.importDbc(busId, (DBC + """
                BA_DEF_ BO_ "GenMsgSendType" ENUM "Cyclic","Event";
                BA_ "GenMsgSendType" BO_ 496 1;
                """).getBytes(StandardCharsets.UTF_8));

        assertThat(openOnBus("messages").follow("WinchStatus").page().locator(".facts"))
                .containsText("Send type Event");
    }

    @Test
    void theHandbookOfANodeIsDownloaded() throws Exception {
        assertThat(screen.open("/nodes/" + idOf("nodes?name=Winch&busId=" + busId))
                        .follow("Handbook")
                        .download())
                .contains(busName, "· Winch</h1>", "Pull on the rope");
    }

    @Test
    void theHandbookFitsAnA4PageAndKeepsNamesWhole() throws Exception {
        String name = "HydraulicOilTemperatureAtTheDrum";
        api.importDbc(busId, """
            BU_: Winch InstrumentCluster_Rear
            BO_ 496 Status: 8 Winch
             SG_ OperatingModeOfTheWinch M : 0|8@1+ (1,0) [0|0] "" InstrumentCluster_Rear
             SG_ %1$s m1 : 15|16@0- (0.001953125,-273.15) [-337.15|1.8446744073709552E+19] "degC" InstrumentCluster_Rear
             SG_ Overload_Warning_Lamp : 24|1@1+ (1,0) [0|1] "" Winch
             SG_ Force : 32|32@1- (1,0) [-3.4E+38|3.4E+38] "kilonewton_per_square_metre" Winch
            CM_ SG_ 496 %1$s "Measured in the return line, and filtered over two seconds";
            VAL_ 496 %1$s 1 "SENSOR_SHORTED_TO_GROUND_OR_SUPPLY_VOLTAGE_OUT_OF_RANGE" ;
            SIG_VALTYPE_ 496 Force : 1;
            """.formatted(name).getBytes(UTF_8));
        Page paper = screen.page().context().newPage();
        paper.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        paper.setViewportSize(A4_LANDSCAPE_WITHIN_MARGINS, 700);

        for (String language : List.of("en", "de")) {
            paper.setContent(
                    new String(api.download("buses/" + busId + "/export?format=html&language=" + language), UTF_8));

            assertThat(paper.evaluate("document.documentElement.scrollWidth")).isEqualTo(A4_LANDSCAPE_WITHIN_MARGINS);
            assertThat(paper.locator("td.text", new Page.LocatorOptions().setHasText(name))
                            .evaluate(LINES_OF_TEXT))
                    .isEqualTo(1);
            assertThat(paper.locator("body")).containsText("SENSOR_SHORTED");
            assertThat(paper.locator("body")).containsText("Measured in the return line");
        }
    }
}
