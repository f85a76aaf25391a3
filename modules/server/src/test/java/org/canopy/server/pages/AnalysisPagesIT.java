package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AnalysisPagesIT extends OnOwnBus {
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
    void aFindingIsCountedExplainedAndAccepted() throws Exception {
        api.importDbc(busId, DBC.replace("16|16", "8|16").getBytes(UTF_8));

        screen.open("/buses?q=" + busName.substring(6))
                .follow("1 error")
                .follow("Signals RopeForce and RopeLength overlap in message WinchStatus.");
        assertThat(screen.page().locator("main")).containsText("writing one destroys the other");
        assertThat(screen.press("Accept").errorOf("Reason")).isVisible();
        screen.type("Reason", "Two views of one value").press("Accept");

        assertThat(screen.open("/buses?q=" + busName.substring(6)).rows("list")).containsText("None");
        openOnBus("findings")
                .follow("Signals RopeForce and RopeLength overlap in message WinchStatus.")
                .follow("Show in the layout");
        assertThat(screen.page().locator(".piece.overlaps")).hasCount(2);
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

        assertThat(screen.page().locator(".facts")).containsText("GenSigStartValue = 20");
    }

    @Test
    void theHandbookOfANodeIsDownloaded() throws Exception {
        assertThat(screen.open("/nodes/" + idOf("nodes?name=Winch&busId=" + busId))
                        .follow("Handbook")
                        .download())
                .contains(busName, "· Winch</h1>", "Pull on the rope");
    }
}
