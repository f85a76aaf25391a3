package org.canopy.server.managers;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that need a configured module: one on the node Pump, with an input and an output. */
abstract class EquipmentTest extends NetworkTest {
    ConnectorFunctionDto analogIn;
    ConnectorFunctionDto digitalOut;
    FunctionCodeDto sensor;
    FunctionCodeDto valve;
    HardwareModuleDto hardware;
    SoftwareModuleDto module;

    @BeforeEach
    void addModule() {
        importFile(PUMP);
        analogIn = scene.add(ConnectorFunctionDto.class, Values.of("analogIn", true));
        digitalOut = scene.add(ConnectorFunctionDto.class, Values.of("digitalOut", true));
        List<Long> parameters = Stream.of(7, 3)
                .map(number -> scene.add(
                                ParameterDto.class,
                                Values.of("number", number).with("maximum", new BigDecimal("1.125")))
                        .id())
                .toList();
        sensor = scene.add(
                FunctionCodeDto.class,
                Values.of("number", 101)
                        .with("parameterIds", parameters)
                        .with("writtenSignalIds", List.of(signalId("Pressure")))
                        .with(
                                "description",
                                Texts.of("en", "Pressure, \"raw\"\nor filtered").with("de", "=Druck; ungefiltert")));
        valve = scene.add(
                FunctionCodeDto.class,
                Values.of("number", 102)
                        .with("input", false)
                        .with("output", true)
                        .with("readSignalIds", List.of(signalId("Hours"))));
        hardware = scene.add(HardwareModuleDto.class, Values.of("partNumber", "007-HW"));
        addPin("1", "IN1", analogIn);
        addPin("10", "OUT1", digitalOut);
        module = scene.add(
                SoftwareModuleDto.class,
                Values.of("partNumber", "007-SW")
                        .with("softwareVersion", "1.10")
                        .with("hardwareModuleId", hardware.id())
                        .with("nodeId", named(NodeDto.class, "Pump").id())
                        .with("functionCodeIds", List.of(sensor.id(), valve.id())));
        update(pin("IN1"), Values.of("configuredCodeId", sensor.id()));
    }

    HardwarePinDto addPin(String place, String name, ConnectorFunctionDto function) {
        return scene.add(
                HardwarePinDto.class,
                Values.of("hardwareModuleId", hardware.id())
                        .with("hardwarePin", place)
                        .with("softwarePin", name)
                        .with("connectorFunctionId", function.id())
                        .with("pinLabelId", scene.the(PinLabelDto.class).id()));
    }

    SoftwarePinDto pin(String name) {
        return all(SoftwarePinDto.class).stream()
                .filter(pin -> pin.softwarePin().equals(name))
                .findFirst()
                .orElseThrow();
    }

    long signalId(String name) {
        return named(SignalDto.class, name).id();
    }

    BusDto otherBus() {
        return scene.add(BusDto.class, Values.NONE);
    }

    <D extends Dto> List<D> allOn(BusDto other, Class<D> table) {
        return managers.all(admin.at(other.place()), RecordType.of(table), Query.of(Filter.everything()));
    }
}
