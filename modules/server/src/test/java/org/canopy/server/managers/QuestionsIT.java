package org.canopy.server.managers;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Usage;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.UsageManager;
import org.canopy.managers.hardware.TrafficManager;
import org.canopy.managers.transfer.CopyManager;
import org.junit.jupiter.api.Test;

class QuestionsIT extends EquipmentTest {
    @Inject
    TrafficManager traffic;

    @Inject
    UsageManager usages;

    @Inject
    CopyManager copies;

    @Test
    void aModulesSignalsAreFoundByItsNodeByItsCodesOrByBoth() {
        update(module, Values.of("nodeId", named(NodeDto.class, "Cab").id()));

        assertThat(signals(Traffic.By.NODE, Traffic.Direction.SENT, Traffic.Codes.APPROVED))
                .containsExactly("Service", "Page", "Hours");
        assertThat(signals(Traffic.By.NODE, Traffic.Direction.RECEIVED, Traffic.Codes.APPROVED))
                .containsExactly("Pressure", "Level");
        assertThat(signals(Traffic.By.CODES, Traffic.Direction.SENT, Traffic.Codes.APPROVED))
                .containsExactly("Pressure");
        assertThat(signals(Traffic.By.CODES, Traffic.Direction.RECEIVED, Traffic.Codes.APPROVED))
                .containsExactly("Hours");
        assertThat(signals(Traffic.By.CODES, Traffic.Direction.ANY, Traffic.Codes.ON_PINS))
                .containsExactly("Pressure");
        assertThat(signals(Traffic.By.CODES, Traffic.Direction.ANY, Traffic.Codes.APPROVED_ONLY))
                .containsExactly("Hours");
        assertThat(signals(Traffic.By.BOTH, Traffic.Direction.RECEIVED, Traffic.Codes.APPROVED))
                .containsExactly("Pressure", "Level", "Hours");
    }

    @Test
    void aModulesMessagesIncludeOneThatItSendsWithoutSignals() {
        scene.add(MessageDto.class, Values.of("name", "Heartbeat").with("senderIds", List.of(module.nodeId())));

        assertThat(labels(
                        MessageDto.class,
                        traffic.messagesOf(
                                admin,
                                module.id(),
                                new Traffic(Traffic.By.BOTH, Traffic.Direction.SENT, Traffic.Codes.APPROVED))))
                .containsExactly("Status", "Heartbeat");
        assertThat(labels(
                        MessageDto.class,
                        traffic.messagesOf(
                                admin,
                                module.id(),
                                new Traffic(Traffic.By.CODES, Traffic.Direction.RECEIVED, Traffic.Codes.APPROVED))))
                .containsExactly("Diagnosis");
    }

    @Test
    void usesAreCountedOnEveryBusThatTheUserMayReadAndNoOther() {
        SignalTypeDto type = scene.add(SignalTypeDto.class, Values.of("length", 8));
        update(named(SignalDto.class, "Level"), Values.of("signalTypeId", type.id()));
        Scene elsewhere = newScene();
        Stream.of(otherBus(), elsewhere.the(BusDto.class))
                .forEach(target ->
                        copies.copy(admin, bus.id(), Values.of("targetBusId", target.id()), PreviewToken.NONE));
        WorkContext reader = scene.newUser(Role.READER, scene.site());

        assertThat(uses(reader, scene.the(ConnectorDto.class)))
                .containsOnly(Map.entry("software-pins.connectorId", 4L), Map.entry("hardware-pins.connectorId", 4L));
        assertThat(uses(reader, named(SignalDto.class, "Pressure")))
                .containsOnly(Map.entry("function-codes.writtenSignalIds", 2L));
        assertThat(uses(reader, type)).containsOnly(Map.entry("signals.signalTypeId", 2L));
        assertThat(uses(reader, sensor))
                .containsOnlyKeys("software-pins.configuredCodeId", "software-modules.functionCodeIds")
                .containsValue(2L);
        assertThat(uses(reader, all(ParameterDto.class).get(0)))
                .containsOnly(Map.entry("function-codes.parameterIds", 2L));
        assertThatThrownBy(() -> uses(elsewhere.newUser(Role.READER, elsewhere.site()), sensor))
                .isInstanceOf(NotFoundException.class);
    }

    @Test
    void modulesWithoutPinsAndCodesWithoutASignalAreListed() {
        HardwareModuleDto bare = scene.the(HardwareModuleDto.class);
        scene.add(SoftwareModuleDto.class, Values.of("partNumber", "EMPTY").with("hardwareModuleId", bare.id()));
        scene.add(FunctionCodeDto.class, Values.of("number", 5));

        assertThat(subset(HardwareModuleDto.class, "without-pins")).containsExactly(bare.partNumber());
        assertThat(subset(SoftwareModuleDto.class, "without-pins")).containsExactly("EMPTY");
        assertThat(subset(FunctionCodeDto.class, "without-signal")).containsExactly("5");
    }

    private Map<String, Long> uses(WorkContext user, Dto record) {
        return usages.of(user, RecordType.of(record.getClass()), record.id()).stream()
                .collect(toMap(usage -> usage.field().toString(), Usage::count));
    }

    private List<String> subset(Class<? extends Dto> table, String name) {
        return labels(table, managers.of(table).subsets(admin.actor()).get(name));
    }

    private List<String> signals(Traffic.By by, Traffic.Direction direction, Traffic.Codes codes) {
        return labels(SignalDto.class, traffic.signalsOf(admin, module.id(), new Traffic(by, direction, codes)));
    }

    private <D extends Dto> List<String> labels(Class<D> table, Filter filter) {
        RecordType<D> type = RecordType.of(table);
        return managers.all(admin.at(bus.place()), type, Query.of(filter)).stream()
                .map(type::labelOf)
                .toList();
    }
}
