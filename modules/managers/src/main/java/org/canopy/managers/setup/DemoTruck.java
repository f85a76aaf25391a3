package org.canopy.managers.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.access.Place;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.Protocol;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.transfer.SettingsImportManager;

/** The demo's fire truck with a pump and a ladder. Its modules come from settings files. */
@ApplicationScoped
class DemoTruck {
    @Inject
    IdentifierSlotManager slots;

    @Inject
    SettingsImportManager settings;

    /** Answers the id of its bus. */
    public long addTo(DemoEntry demo, long siteId) {
        long busType = demo.add(
                BusTypeDto.class,
                Values.of("name", "CANopen 250k")
                        .with("protocol", Protocol.CANOPEN)
                        .with("bitRate", 250_000),
                "Body controllers",
                "Aufbausteuergeräte");
        long busId = demo.add(
                BusDto.class,
                Values.of("siteId", siteId).with("name", "Aerial truck").with("busTypeId", busType),
                "Pump, ladder and lights of an aerial fire truck.",
                "Pumpe, Leiter und Beleuchtung eines Hubrettungsfahrzeugs.");
        DemoEntry onBus = demo.at(new Place(siteId, busId));

        List<Upload> files = Stream.of("pump-module.csv", "ladder-module.csv", "lighting-module.csv")
                .map(name -> new Upload(name, DemoEntry.resource(name).getBytes(StandardCharsets.UTF_8)))
                .toList();
        settings.commit(onBus.context(), busId, files, null, PreviewToken.NONE);
        slots.addCanOpenPreset(onBus.context(), busId);
        describeHardware(
                onBus, "0410-7300", "Controller, 12 inputs and 12 outputs", "Steuergerät, 12 Ein- und 12 Ausgänge");
        describeHardware(
                onBus, "0410-7450", "Safety controller for hydraulics", "Sicherheitssteuergerät für Hydraulik");
        describeHardware(onBus, "0410-7120", "Lamp driver", "Leuchtentreiber");
        addType(
                onBus,
                Values.of("name", "Water pressure")
                        .with("length", 12)
                        .with("decimals", 1)
                        .with(measured(onBus, "Pressure in bar", "Pressure in psi")),
                "OutletPressure",
                "HighPressure");
        addType(
                onBus,
                Values.of("name", "Reach")
                        .with("length", 16)
                        .with("decimals", 1)
                        .with(measured(onBus, "Reach in m", "Reach in ft")),
                "Extension");
        addType(
                onBus,
                Values.of("name", "Switch")
                        .with("length", 1)
                        .with(
                                "valueLabels",
                                List.of(new ValueLabel(BigDecimal.ZERO, "Off"), new ValueLabel(BigDecimal.ONE, "On"))),
                "Beacons",
                "FrontFlashers",
                "RearWarning");
        onBus.add(
                AcceptedFindingDto.class,
                Values.of("rule", "no-sender")
                        .with("place", "0x203")
                        .with("reason", "The chassis maker’s gateway sends it."));
        onBus.add(ReleaseDto.class, Values.of("name", "1.0").with("note", "As built into the first truck."));
        return busId;
    }

    private static void describeHardware(DemoEntry demo, String partNumber, String english, String german) {
        demo.change(
                HardwareModuleDto.class,
                partNumber,
                Values.of("description", Texts.of("en", english).with("de", german)));
    }

    private static Values measured(DemoEntry demo, String metric, String imperial) {
        return Values.of(
                        "metricMeasurementId",
                        demo.named(MeasurementDto.class, metric).id())
                .with(
                        "imperialMeasurementId",
                        demo.named(MeasurementDto.class, imperial).id());
    }

    private static void addType(DemoEntry demo, Values type, String... signals) {
        long typeId = demo.add(SignalTypeDto.class, type);
        Stream.of(signals).forEach(signal -> demo.change(SignalDto.class, signal, Values.of("signalTypeId", typeId)));
    }
}
