package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkbenchIT extends OnWorkbench {
    @Test
    void aJ1939MessageWithTwelveSignalsIsEnteredByKeyboardAndSavedOnce() throws Exception {
        api.patch("buses/" + busId, Map.of("busTypeId", idOf("bus-types?name=J1939+250k")));
        api.patch("nodes/" + idOf("nodes?name=Winch&busId=" + busId), Map.of("address", 0x21));
        openOnBus("messages/new")
                .tabTo("Name")
                .keys("Drum")
                .tabTo("PGN")
                .keys("65300")
                .tabTo("Length (bytes)")
                .keys("8");
        screen.tabTo("Senders")
                .keys("Winch")
                .key("Tab")
                .tabTo("Save")
                .key("Enter")
                .tabTo("Name of New row");
        long before = revisions();
        List<String> requests = new ArrayList<>();
        screen.page().onRequest(request -> requests.add(request.url()));

        // The tabs pass the cells that a new row has filled in by itself.
        type("Speed\t520192\t\t16\t\t\t0.125\t\trpm\t\t\t600\tPa\n");
        type("Oil\t520193\t\t8\t\t\t\t-40\t°C\n");
        for (int number = 1; number <= 10; number++) {
            type("Valve" + number + "\t" + (520_200 + number) + "\t\t2\n");
        }
        assertThat(piecesOf("Valve10")).hasCount(1);
        assertThat(faults()).hasCount(0);
        assertThat(requests).isEmpty();
        screen.key("Control+s");

        assertThat(screen.notes()).hasText("Saved.");
        assertThat(revisions()).isEqualTo(before + 1);
        assertThat(api.total("signals?q=Drum&busId=" + busId)).isEqualTo(12);
        assertExported(
                "BO_ 2566853665 Drum: 8 Winch",
                "SG_ Speed : 0|16@1+ (0.125,0) [0|8031.875] \"rpm\" Panel",
                "SG_ Oil : 16|8@1+ (1,-40) [-40|210] \"°C\" Panel",
                "SG_ Valve1 : 24|2@1+ (1,0) [0|3] \"\" Panel",
                "SG_ Valve10 : 42|2@1+",
                "BA_ \"SPN\" SG_ 2566853665 Valve10 520210;",
                "BA_ \"GenSigStartValue\" SG_ 2566853665 Speed 4800;",
                "BA_ \"ProtocolType\" \"J1939\";",
                "BA_ \"VFrameFormat\" BO_ 2566853665 3;");
    }

    @Test
    void twelveSignalsArePastedFromASpreadsheet() throws Exception {
        open("Spare");
        long before = revisions();
        screen.click(cell(0, "Name"));

        paste("Name\tLength\tUnit\tFactor\tValue labels\tRemark\r\n"
                + "Mode\t4\t\t\t\"0 = Off\n1 = \"\"On\"\"\"\tnew\r\n"
                + IntStream.rangeClosed(1, 11)
                        .mapToObj(number -> "Level" + number + "\t5\tcm\t0,5\t\t\r\n")
                        .collect(joining()));

        assertThat(screen.page().locator(".sheet .status")).containsText("left out: Remark");
        screen.press("Save");
        assertThat(revisions()).isEqualTo(before + 1);
        assertExported(
                "SG_ Mode : 0|4@1+ (1,0) [0|15]",
                "SG_ Level11 : 54|5@1+ (0.5,0) [0|15.5] \"cm\"",
                "VAL_ 528 Mode 0 \"Off\" 1 \"On\"");
    }

    @Test
    void pastedNamesChooseTheirRows() throws Exception {
        screen.click(cell(0, "Name"));
        paste("Name\tUnit\nRope\tkm\nBrake\tbar\nForce\tN\n");
        screen.press("Save");

        assertExported(
                "SG_ Force : 7|6@0+ (1,0) [0|0] \"N\"", "SG_ Rope : 32|8@1+ (1,0) [0|0] \"km\"", "SG_ Brake : 40|8@1+");
    }

    @Test
    void aMultiplexorKeepsItsSignalsWhileItHasNoName() throws Exception {
        open("Paged");
        screen.click(cell(0, "Name")).key("Delete").keys("Sheet").key("Tab").press("Save");

        assertExported("SG_ Sheet M :", "SG_ Hours m1 :");
    }

    @Test
    void alternativesThatMoveStillShareTheirBits() throws Exception {
        api.patch("signals/" + signal("Force").get("id"), Map.of("length", 16));
        open("Paged");
        screen.click(cell(0, "Name"))
                .key("Control+a")
                .press("Move to another message")
                .press("Select Status");

        assertExported("SG_ Page M : 16|8@1+", "SG_ Hours m1 : 24|8@1+", "SG_ Starts m2 : 24|8@1+");
    }

    @Test
    void anAmbiguousNumberIsRefusedInTheWordsOfAForm() {
        enter(1, "Maximum", "1,000").press("Save");

        assertThat(faults()).hasText("Rope › Maximum 1,000 could be 1000 or 1,0000. Type one of those.");
    }

    @Test
    void aJ1939BusAlsoTakesAWholeId() throws Exception {
        api.patch("buses/" + busId, Map.of("busTypeId", idOf("bus-types?name=J1939+250k")));
        openOnBus("messages/new")
                .follow("Type the CAN id in place of its parts")
                .type("Name", "Cruise")
                .type("CAN id", "0x18FEF100");
        screen.tick("Extended id").type("Length (bytes)", "8").press("Save");

        assertThat(screen.page().locator(".facts")).containsText("65265");
    }

    @Test
    void cellsAreCopiedAsTextAndFilledDown() throws Exception {
        enter(0, "Unit", "=A1");
        screen.click(cell(0, "Offset")).key("Shift+ArrowRight").key("Shift+ArrowDown");
        assertThat(copy()).isEqualTo("0\t'=A1\n0\tm");

        screen.key("Control+d").press("Save");

        assertThat(signal("Rope").get("unit").asText()).isEqualTo("=A1");
    }

    @Test
    void twoSignalsSwapTheirPlacesInOneRevision() throws Exception {
        long before = revisions();
        enter(0, START, "39");
        assertThat(faults()).hasText("Force › Start bit (DBC) Overlaps Rope.");
        assertThat(screen.page().locator(".piece.overlaps")).hasCount(2);

        enter(1, START, "0");
        assertThat(faults()).hasCount(0);
        screen.press("Save");

        assertThat(revisions()).isEqualTo(before + 1);
        assertExported("SG_ Force : 39|6@0+", "SG_ Rope : 0|8@1+");
    }

    @Test
    void faultsShowAtTheirCellsBeforeAndAfterASave() throws Exception {
        enter(0, "Factor", "0");
        enter(1, "Start value", "999");
        enter(1, "Receivers", "Crane");
        assertThat(screen.page().locator(".cells td.faulty")).hasText(new String[] {"0", "999", "Crane"});

        screen.key("Control+z").key("Control+z").press("Save");

        assertThat(screen.refusal()).containsText("Nothing was saved");
        assertThat(faults()).hasText("Force › Factor Signal Force of Status has the factor 0.");
        assertThat(screen.keys("2").key("Control+s").notes()).hasText("Saved.");
    }

    @Test
    void aSignalIsDraggedResizedAndDrawn() throws Exception {
        drag(on(5), on(1));
        assertThat(piecesOf("Force")).hasCount(2);
        drag(middleOf(piecesOf("Rope").locator(".lsb")), on(30));
        drag(on(48), on(51));
        screen.keys("Brake").press("Save");

        assertExported("SG_ Force : 3|6@0+", "SG_ Rope : 30|10@1+", "SG_ Brake : 48|4@1+");
    }

    @Test
    void aSignalDrawnOnOnePageOfAMultiplexorBelongsToIt() throws Exception {
        open("Paged");
        assertThat(piecesOf("Starts")).hasCount(0);
        screen.select("Page", "3 = Spare");
        assertThat(piecesOf("Hours")).hasCount(0);

        drag(on(8), on(19));
        screen.keys("Stops").press("Save");

        assertExported("SG_ Stops m3 : 8|12@1+");
    }

    @Test
    void aNewMultiplexorHasItsSwitchAtOnceAndOnlyTheValuesThatItHolds() throws Exception {
        screen.click(cell(0, "Multiplexor")).key("Space");
        assertThat(screen.field("Force")).isVisible();

        enter(1, "Multiplexed by", "64");
        assertThat(faults()).containsText("The bits of Force cannot hold 64.");
        assertThat(screen.press("Save").refusal()).isVisible();
        enter(1, "Multiplexed by", "63");
        enter(0, "Name", "Mode").press("Save");

        assertExported("SG_ Mode M :", "SG_ Rope m63 :");
    }

    @Test
    void anotherByteOrderKeepsTheBitsUnlessTheStartBitWasTyped() throws Exception {
        enter(1, "Byte order", "m");
        enter(0, START, "8");
        enter(0, "Byte order", "i").press("Save");

        assertExported("SG_ Rope : 39|8@0+", "SG_ Force : 8|6@1+");
    }

    @Test
    void theStartBitIsTypedInTheChosenConventionAndStaysWhenTheLengthChanges() throws Exception {
        signInAsNew("engineer");
        screen.open("/profile")
                .select("Start bit of Motorola signals", "Least significant bit, as in CANdb++")
                .press("Save");
        open("Status");
        assertThat(cell(0, "Start bit (LSB)")).hasText("2");

        enter(0, "Length (bits)", "7").press("Save");
        assertThat(faults()).containsText("would begin before the first byte");
        enter(0, "Start bit (LSB)", "12").press("Save");
        assertExported("SG_ Force : 2|7@0+");
        enter(0, "Length (bits)", "4").press("Save");
        assertExported("SG_ Force : 15|4@0+");
    }

    @Test
    void rowsAreReorderedDuplicatedAndDeleted() throws Exception {
        screen.click(cell(1, "Name"))
                .key("Alt+ArrowUp")
                .press("Duplicate the rows")
                .keys("Chain")
                .key("Enter")
                .key("Control+-")
                .press("Save");

        assertExported("SG_ Rope : 32|8@1+ (1,0) [0|0] \"m\" Panel\n SG_ Chain : 40|8@1+ (1,0) [0|0] \"m\" Panel\n\n");
    }

    @Test
    void aSignalMovesToAnotherMessageWithItsHistoryAndIsCopiedBack() throws Exception {
        long id = signal("Force").get("id").asLong();
        screen.click(cell(0, "Name")).press("Move to another message").press("Select Paged");

        assertThat(screen.heading()).hasText("Message Paged");
        assertThat(signal("Force").get("id").asLong()).isEqualTo(id);
        assertThat(historyOf("Force")).hasSize(2);
        screen.click(cell(3, "Name")).press("Copy to another message").press("Select Spare");
        assertExported(
                "Starts m2 : 8|8@1+ (1,0) [0|0] \"\" Winch\n SG_ Force : 23|6@0+",
                "Spare: 8 Winch\n SG_ Force : 23|6@0+");
    }

    @Test
    void aValueTableGivesItsLabelsInTheGridAndInTheForm() throws Exception {
        enter(0, "Value labels", "Switch").press("Save");
        screen.open("/signals/" + signal("Rope").get("id") + "/edit")
                .select("Take the labels of a value table …", "Switch");
        assertThat(screen.type(START, "2").page().locator("#signalPicture .piece.overlaps"))
                .hasCount(2);
        screen.type(START, "32").press("Save");

        assertExported("VAL_ 496 Force 0 \"Off\" 1 \"On\"", "VAL_ 496 Rope 0 \"Off\" 1 \"On\"");
    }

    @Test
    void aSaveThatBreaksReceiversNamesThemOnce() throws Exception {
        api.create("releases", Map.of("busId", busId, "name", "1.0"));

        assertThat(enter(1, START, "40").press("Save").notes())
                .containsText(new String[] {"Saved.", "This breaks Panel against release 1.0"});
        assertThat(enter(1, "Maximum", "9").press("Save").notes()).hasText("Saved.");
    }

    @Test
    void aLinkSelectsItsSignalAndAReaderChangesNothing() throws Exception {
        screen.signIn(canopy, "reader")
                .open("/signals/" + signal("Rope").get("id"))
                .follow("Show in the layout");
        assertThat(screen.page().locator(".piece.selected")).hasText("Rope");

        drag(on(35), on(43));
        screen.keys("x").key("Delete");

        assertThat(cell(1, START)).hasText("32");
        assertThat(cell(1, "Name")).hasText("Rope");
        assertThat(screen.named(AriaRole.BUTTON, "Save")).hasCount(0);
    }

    @Test
    void functionCodesHaveTheGridToo() throws Exception {
        openOnBus("function-codes").press("Edit as a grid");
        paste("Number\tDescription (en)\tInput\treadSignalIds\n1\tPull\tx\tStatus.Force\n2\tLength\tyes\tRope");

        assertThat(screen.press("Save").notes()).hasText("Saved.");
        assertThat(screen.press("Show as a list").rows("list")).containsText(new String[] {"Force", "Rope"});
    }

    private void type(String keys) {
        for (String part : keys.split("(?<=\t)|(?=\t)", -1)) {
            if (part.equals("\t")) {
                screen.page().keyboard().press("Tab");
            } else {
                screen.page().keyboard().type(part);
            }
        }
    }
}
