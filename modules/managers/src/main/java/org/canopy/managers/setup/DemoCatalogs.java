package org.canopy.managers.setup;

import java.math.BigDecimal;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.PinFunctionDto;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.dto.hardware.ProgrammingCategoryDto;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.schema.Values;

/** The demo company's catalogs. A few German texts are missing, as they would be. */
final class DemoCatalogs {
    private DemoCatalogs() {}

    static void add(DemoEntry demo) {
        demo.add(ConnectorDto.class, code("X1"), "Supply and CAN, 12 poles", "Versorgung und CAN, 12-polig");
        demo.add(ConnectorDto.class, code("X2"), "Inputs, 18 poles", "Eingänge, 18-polig");
        demo.add(ConnectorDto.class, code("X3"), "Power outputs, 18 poles", "");

        demo.add(
                ConnectorFunctionDto.class,
                code("AI").with("index", 1).with("analogIn", true).with("digitalIn", true),
                "Input of 0 to 10 V",
                "Eingang 0 bis 10 V");
        demo.add(
                ConnectorFunctionDto.class,
                code("DO").with("index", 2).with("digitalOut", true),
                "Switched output, 4 A",
                "Schaltausgang, 4 A");
        demo.add(
                ConnectorFunctionDto.class,
                code("PWM").with("index", 3).with("analogOut", true).with("digitalOut", true),
                "Output for proportional valves",
                "Ausgang für Proportionalventile");

        demo.add(
                ConnectorFunctionDto.class,
                code("DI").with("index", 4).with("digitalIn", true),
                "Switch input",
                "Schalteingang");
        demo.add(PinFunctionDto.class, code("LAMP"), "Drives a lamp", "Schaltet eine Leuchte");
        demo.add(PinFunctionDto.class, code("SWITCH"), "Reads a switch", "Liest einen Schalter");
        demo.add(PinLabelDto.class, code("SERIES"), "Wired in every vehicle", "In jedem Fahrzeug verdrahtet");
        demo.add(PinFunctionDto.class, code("SENSOR"), "Reads a sensor", "Liest einen Sensor");
        demo.add(PinFunctionDto.class, code("VALVE"), "Drives a valve", "Steuert ein Ventil");
        demo.add(PinLabelDto.class, code("SAFETY"), "Part of a safety function", "Teil einer Sicherheitsfunktion");
        demo.add(
                PinLabelDto.class,
                code("SPARE").with("exported", false),
                "Free for options",
                "Frei für Sonderausstattung");
        demo.add(
                ProgrammingCategoryDto.class,
                code("FIELD"),
                "Programmed with the service tool",
                "Wird mit dem Servicewerkzeug programmiert");
        demo.add(ProgrammingCategoryDto.class, code("FIXED"), "Programmed by its supplier", "");

        demo.add(CycleDto.class, Values.of("name", "Fast").with("periodMs", new BigDecimal("10")));
        demo.add(CycleDto.class, Values.of("name", "Normal").with("periodMs", new BigDecimal("100")));
        demo.add(CycleDto.class, Values.of("name", "Slow").with("periodMs", new BigDecimal("1000")));

        demo.add(
                MeasurementDto.class,
                measurement("Pressure in bar", UnitSystem.METRIC, "bar", "0.01", "40"),
                "Water pressure",
                "Wasserdruck");
        demo.add(
                MeasurementDto.class,
                measurement("Pressure in psi", UnitSystem.IMPERIAL, "psi", "0.145", "580"),
                "Water pressure",
                "Wasserdruck");
        demo.add(
                MeasurementDto.class,
                measurement("Reach in m", UnitSystem.METRIC, "m", "0.001", "32"),
                "Length of a ladder",
                "Länge einer Leiter");
        demo.add(
                MeasurementDto.class,
                measurement("Reach in ft", UnitSystem.IMPERIAL, "ft", "0.0032808", "104.9856"),
                "Length of a ladder",
                "Länge einer Leiter");
        demo.add(
                MeasurementDto.class,
                measurement("Shaft speed", UnitSystem.BOTH, "rpm", "0.125", "8000"),
                "Speed of a shaft",
                "Drehzahl einer Welle");
    }

    private static Values code(String code) {
        return Values.of("code", code);
    }

    private static Values measurement(String name, UnitSystem system, String unit, String factor, String maximum) {
        return Values.of("name", name)
                .with("unitSystem", system)
                .with("unit", unit)
                .with("factor", new BigDecimal(factor))
                .with("maximum", new BigDecimal(maximum));
    }
}
