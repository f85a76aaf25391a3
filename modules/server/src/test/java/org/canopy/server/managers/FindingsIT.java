package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.dto.analysis.FindingCounts;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.FindingManager;
import org.junit.jupiter.api.Test;

class FindingsIT extends EquipmentTest {
    @Inject
    FindingManager findings;

    @Test
    void theModuleRulesNameTheirModule() {
        assertThat(rules()).isEmpty();

        update(
                named(MessageDto.class, "Status"),
                Values.of("senderIds", List.of(named(NodeDto.class, "Cab").id())));
        addPin("11", "OUT2", digitalOut);

        assertThat(all())
                .extracting(FindingDto::rule, FindingDto::place, FindingDto::softwareModuleId)
                .containsExactly(
                        tuple("code-signal-unconnected", "007-SW 1.10 101 Pressure", module.id()),
                        tuple("pin-differs-from-hardware", "007-SW 1.10", module.id()));
        update(reread(module), Values.of("nodeId", null));
        assertThat(rules()).containsExactly("pin-differs-from-hardware", "module-without-node");
    }

    @Test
    void aFileCanMakeASignalDifferFromItsType() {
        update(
                named(SignalDto.class, "Level"),
                Values.of(
                        "signalTypeId",
                        scene.add(SignalTypeDto.class, Values.of("length", 8)).id()));
        assertThat(rules()).isEmpty();

        importFile(PUMP.replace("16|8@1+", "16|7@1+"));

        assertThat(rules()).containsExactly("signal-differs-from-type");
    }

    @Test
    void theCountsFollowTheBusItsTypeAndWhatIsAccepted() {
        BusTypeDto type = scene.add(BusTypeDto.class, Values.of("bitRate", 500_000));
        update(reread(bus), Values.of("busTypeId", type.id()));
        update(
                named(MessageDto.class, "Status"),
                Values.of("cycleTimeMs", BigDecimal.TEN).with("deadlineMs", BigDecimal.ONE));
        assertThat(findings.count(admin, bus.id())).isEqualTo(new FindingCounts(0, 0, 0));

        update(type, Values.of("bitRate", 125_000));
        assertThat(findings.count(admin, bus.id())).isEqualTo(new FindingCounts(0, 1, 0));

        scene.add(AcceptedFindingDto.class, Values.of("rule", "deadline-missed").with("place", "0x100"));
        assertThat(findings.count(admin, bus.id())).isEqualTo(new FindingCounts(0, 0, 0));
    }

    private List<String> rules() {
        return all().stream().map(FindingDto::rule).toList();
    }

    private List<FindingDto> all() {
        return findings.page(admin, bus.id(), Query.of(Filter.everything())).items();
    }
}
