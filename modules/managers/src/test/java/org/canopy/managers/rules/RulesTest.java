package org.canopy.managers.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueRange;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.Bench;
import org.junit.jupiter.api.Test;

class RulesTest {
    private final Bench bench = new Bench();
    private final NodeDto pump = bench.node("Pump", 1);
    private final NodeDto cab = bench.node("Cab", 2);
    private final MessageDto status = bench.message("Status", 0x100, pump);

    @Test
    void twoRecordsMayTradeAKeyButNotShareIt() {
        bench.set(pump, "number", 2);
        assertThat(bench.violations(Tolerance.NONE)).singleElement().asString().contains("number: ", "Cab");

        bench.set(cab, "number", 1);
        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
    }

    @Test
    void whatIsUsedStaysUnlessItsUserGoesToo() {
        bench.changes().delete(pump);
        assertThat(bench.violations(Tolerance.OWN_DEFECTS))
                .singleElement()
                .asString()
                .contains("Node Pump cannot be deleted", "Status");

        bench.changes().delete(status);
        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
    }

    @Test
    void anOverlapIsRefusedForAnEditAndKeptForAFile() {
        bench.signal(status, "Level", 0, Values.NONE);
        bench.set(bench.signal(status, "Flow", 8, Values.NONE), "startBit", 4);

        assertThat(bench.violations(Tolerance.NONE))
                .singleElement()
                .asString()
                .contains("startBit: ", "Level and Flow overlap");
        assertThat(bench.violations(Tolerance.OWN_DEFECTS)).isEmpty();
    }

    @Test
    void anOldOverlapBlocksNoOtherEdit() {
        bench.signal(status, "Level", 0, Values.NONE);
        bench.set(bench.signal(status, "Flow", 4, Values.NONE), "startBit", 5);

        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
    }

    @Test
    void aLongerTypeIsJudgedWithTheLayoutThatTheSetEndsIn() {
        SignalTypeDto type =
                bench.store(SignalTypeDto.class, Values.of("name", "Byte").with("length", 8));
        bench.signal(status, "Level", 0, Values.of("signalTypeId", type.id()));
        SignalDto flow = bench.signal(status, "Flow", 8, Values.NONE);

        bench.set(type, "length", 16);
        assertThat(bench.violations(Tolerance.OWN_DEFECTS))
                .singleElement()
                .asString()
                .contains("length: ", "overlap");

        bench.set(flow, "startBit", 16);
        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
        assertThat(bench.all(SignalDto.class)).extracting(SignalDto::length).containsExactly(16, 8);
    }

    @Test
    void aRenamedMultiplexorTakesAlongWhatItSelects() {
        SignalDto page = bench.signal(status, "Page", 0, Values.of("multiplexor", true));
        bench.signal(
                status,
                "Hours",
                8,
                Values.of(
                        "selectors",
                        List.of(new Selector("Page", List.of(new ValueRange(BigInteger.ONE, BigInteger.ONE))))));

        bench.set(page, "name", "Sheet");

        assertThat(bench.listed()).extracting(RecordChange::name).containsExactly("Status › Sheet", "Status › Hours");
        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
    }

    @Test
    void twoMultiplexorsThatTradeNamesKeepWhatTheySelect() {
        SignalDto page = bench.signal(status, "Page", 0, Values.of("multiplexor", true));
        SignalDto mode = bench.signal(status, "Mode", 8, Values.of("multiplexor", true));
        List<ValueRange> one = List.of(new ValueRange(BigInteger.ONE, BigInteger.ONE));
        bench.signal(status, "Hours", 16, Values.of("selectors", List.of(new Selector("Page", one))));
        bench.signal(status, "Speed", 24, Values.of("selectors", List.of(new Selector("Mode", one))));

        bench.set(page, "name", "Mode");
        bench.set(mode, "name", "Page");

        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
        assertThat(bench.all(SignalDto.class))
                .flatExtracting(SignalDto::selectors)
                .extracting(Selector::multiplexor)
                .containsExactly("Mode", "Page");
    }

    @Test
    void twoNodesThatTradeNamesKeepTheirRelationAttributes() {
        AttributeValue ten = AttributeValue.of("10");
        AttributeValue twenty = AttributeValue.of("20");
        bench.signal(
                status,
                "Hours",
                0,
                Values.of(
                        "attributes",
                        List.of(new Attribute("Timeout", ten, "Pump"), new Attribute("Timeout", twenty, "Cab"))));

        bench.set(pump, "name", "Cab");
        bench.set(cab, "name", "Pump");
        bench.rules().follow();

        assertThat(bench.all(SignalDto.class))
                .flatExtracting(SignalDto::attributes)
                .containsExactly(new Attribute("Timeout", ten, "Cab"), new Attribute("Timeout", twenty, "Pump"));
    }

    @Test
    void theMessagesOfTwoNodesThatTradeNumbersTradeIds() {
        bench.store(IdentifierSlotDto.class, Values.of("name", "PDO").with("base", 0x180));
        bench.message("Pump_PDO", 0x181, pump);
        bench.message("Cab_PDO", 0x182, cab);

        bench.set(pump, "number", 2);
        bench.set(cab, "number", 1);

        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
        assertThat(bench.all(MessageDto.class)).extracting(MessageDto::canId).containsExactly(0x100, 0x182, 0x181);
    }

    @Test
    void aSlotMadeByHandGetsItsMessagesUnlessAnIdIsTaken() {
        bench.rules()
                .furnish(bench.create(
                        IdentifierSlotDto.class, Values.of("name", "PDO").with("base", 0xFE)));

        assertThat(bench.violations(Tolerance.NONE)).singleElement().asString().contains("base: ", "0x100", "Status");
    }

    @Test
    void aSlotFromAFileIsLeftEmptyAndCanBeFilled() {
        bench.create(IdentifierSlotDto.class, Values.of("name", "PDO").with("base", 0xFE));

        assertThat(Seat.newlyEmpty(bench.changes(), bench.bus.id()))
                .extracting(Seat::place)
                .containsExactly("Pump PDO", "Cab PDO");
        assertThat(IdentifierScheme.fill(bench.changes(), bench.bus.id()))
                .extracting(MessageDto::name)
                .containsExactly("Pump_PDO");
    }

    @Test
    void aBusGrowsNoLargerThanAFileMayBe() {
        IntStream.range(2, Limits.NODES).forEach(count -> bench.node("N" + count, null));
        bench.create(NodeDto.class, Values.of("name", "OneMore"));
        assertThat(bench.violations(Tolerance.OWN_DEFECTS))
                .singleElement()
                .asString()
                .contains("5000");

        bench.changes().delete(cab);
        assertThat(bench.violations(Tolerance.NONE)).isEmpty();
    }

    @Test
    void thatHoldsForItsSignalsToo() {
        for (int count = 0; count < Limits.SIGNALS / 1000; count++) {
            MessageDto message = bench.message("M" + count, 0x200 + count);
            IntStream.range(0, 1000).forEach(index -> bench.signal(message, "S" + index, 0, Values.NONE));
        }
        bench.create(
                SignalDto.class,
                Values.of("messageId", status.id()).with("name", "OneMore").with("length", 1));

        assertThat(bench.violations(Tolerance.NONE)).singleElement().asString().contains("100000");
    }

    @Test
    void aCodeOnAPinKeepsItsDirectionAndItsApproval() {
        FunctionCodeDto code =
                bench.store(FunctionCodeDto.class, Values.of("number", 7).with("input", true));
        long input = bench.store(
                        ConnectorFunctionDto.class, Values.of("code", "AI").with("analogIn", true))
                .id();
        SoftwareModuleDto module = bench.store(
                SoftwareModuleDto.class,
                Values.of("partNumber", "SW")
                        .with("hardwareModuleId", 99L)
                        .with("functionCodeIds", List.of(code.id())));
        bench.store(
                SoftwarePinDto.class,
                Values.of("softwareModuleId", module.id())
                        .with("connectorId", 98L)
                        .with("hardwarePin", "1")
                        .with("softwarePin", "IN1")
                        .with("connectorFunctionId", input)
                        .with("configuredCodeId", code.id()));

        bench.set(code, "input", false);
        assertThat(bench.violations(Tolerance.OWN_DEFECTS))
                .singleElement()
                .asString()
                .contains("input: ", "IN1");

        bench.set(code, "input", true);
        bench.set(module, "functionCodeIds", List.of());
        assertThat(bench.violations(Tolerance.OWN_DEFECTS))
                .singleElement()
                .asString()
                .contains("functionCodeIds: ", "IN1");
    }

    @Test
    void anotherDefaultLanguageTakesThatFromTheLast() {
        bench.store(
                LanguageDto.class,
                Values.of("tag", "en").with("name", "English").with("companyDefault", true));
        bench.set(
                bench.store(LanguageDto.class, Values.of("tag", "de").with("name", "Deutsch")), "companyDefault", true);

        assertThat(bench.all(LanguageDto.class))
                .extracting(LanguageDto::companyDefault)
                .containsExactly(false, true);
    }
}
