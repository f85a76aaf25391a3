package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class EditingIT extends OnOwnBus {

    @Test
    void aNodeAMessageAndASignalAreCreatedChangedAndDeleted() throws Exception {
        openOnBus("nodes").follow("Create node").type("Name", "Crane").press("Save");
        screen.follow("Edit").type("Number", "5").press("Save");

        screen.follow("Messages")
                .follow("Create message")
                .type("Name", "CraneStatus")
                .type("CAN id", "1F0h");
        screen.type("Length (bytes)", "8").choose("Senders", "Crane").press("Save");
        screen.follow("Edit").type("Cycle time (ms)", "2.5").press("Save");
        screen.follow("Signals")
                .follow("Create signal")
                .choose("Message", "CraneStatus")
                .type("Name", "Angle")
                .type("Start bit (DBC)", "0")
                .type("Length (bits)", "12");
        screen.type("Value labels", "0 = Down\n0xFFF: Not available").press("Save");

        assertThat(screen.heading()).hasText("Signal Angle");
        assertThat(api.total("nodes?number=5&busId=" + busId)).isOne();
        assertThat(new String(api.exportDbc(busId), StandardCharsets.UTF_8))
                .contains(
                        "BO_ 496 CraneStatus: 8 Crane",
                        "SG_ Angle : 0|12@1+ (1,0)",
                        "496 2.5;",
                        "0 \"Down\" 4095 \"Not available\"");

        screen.press("Delete").type("Reason", "Not built").press("Delete");
        assertThat(screen.rows("detail").first()).containsText("Not built");
        screen.follow("Messages").follow("Delete CraneStatus").press("Delete");
        assertThat(screen.rows("list")).hasCount(0);
        screen.follow("Nodes").follow("Delete Crane").press("Delete");
        assertThat(screen.notes()).containsText("Node Crane was deleted");
        assertThat(api.total("nodes?busId=" + busId)).isZero();
    }

    @Test
    void anOverlapIsRefusedAndNamesTheOtherSignal() throws Exception {
        fillBus();

        openOnBus("signals")
                .openForm("RopeLength")
                .type("Start bit (DBC)", "12")
                .press("Save");

        assertThat(screen.errorOf("Start bit (DBC)")).containsText("RopeForce");
        assertThat(screen.field("Start bit (DBC)")).hasValue("12");
        assertThat(signal("RopeLength").path("startBit").asInt()).isEqualTo(16);
    }

    @Test
    void allErrorsShowAtOnceBesideTheirFields() throws Exception {
        fillBus();

        openOnBus("signals").openForm("RopeLength").type("Name", "RopeForce").type("Length (bits)", "0");
        screen.type("Factor", "1,000")
                .type("Unit", "cm")
                .type("Start bit (DBC)", "12")
                .press("Save");

        assertThat(screen.errorOf("Name")).containsText("already taken");
        assertThat(screen.errorOf("Length (bits)")).containsText("at least 1");
        assertThat(screen.errorOf("Factor")).containsText("could be 1000 or 1.000");
        assertThat(screen.errorOf("Start bit (DBC)")).containsText("RopeForce and RopeLength overlap");
        assertThat(screen.field("Unit")).hasValue("cm");
    }

    @Test
    void aNewRecordShowsARuleOfItsTableTogetherWithAMissingName() throws Exception {
        fillBus();
        openOnBus("signals/new")
                .choose("Message", "WinchStatus")
                .type("Start bit (DBC)", "4")
                .type("Length (bits)", "2")
                .type("Minimum", "5")
                .type("Maximum", "x")
                .press("Save");

        assertThat(screen.errorOf("Name")).containsText("required");
        assertThat(screen.errorOf("Start bit (DBC)")).containsText("overlap");
        assertThat(screen.errorOf("Maximum")).containsText("Must be a number");
        assertThat(screen.errorOf("Minimum")).hasCount(0);
    }

    @Test
    void aStaleSaveShowsTheOtherChangeAndKeepsBoth() throws Exception {
        fillBus();
        openOnBus("signals").openForm("RopeForce").type("Factor", "0.5");
        api.breakLocks(busId);
        api.importDbc(busId, DBC.replace("\"kN\"", "\"t\"").getBytes(StandardCharsets.UTF_8));

        screen.press("Save");

        assertThat(screen.notes()).containsText("changed by admin");
        assertThat(screen.notes()).containsText("Unit: Was changed from kN to t.");
        assertThat(screen.field("Factor")).hasValue("0.5");
        screen.press("Save");
        assertThat(screen.heading()).hasText("Signal RopeForce");
        assertThat(signal("RopeForce").path("factor").asText()).isEqualTo("0.5");
        assertThat(signal("RopeForce").path("unit").asText()).isEqualTo("t");
    }

    @Test
    void savingAnUntouchedFormWritesNothing() throws Exception {
        fillBus();
        int version = signal("Direction").path("version").asInt();

        openOnBus("signals").openForm("Direction").press("Save");

        assertThat(screen.rows("detail")).hasCount(1);
        assertThat(signal("Direction").path("version").asInt()).isEqualTo(version);
    }

    @Test
    void aNodeInUseSaysWhatUsesItWithLinks() throws Exception {
        fillBus();

        openOnBus("nodes").follow("Delete Winch");

        assertThat(screen.notes()).containsText("Signals (1): Direction");
        screen.follow("WinchStatus");
        assertThat(screen.heading()).hasText("Message WinchStatus");
    }
}
