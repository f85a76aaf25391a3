package org.canopy.managers.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** Ranges and units as a user's unit system has them. What is stored and exported does not change. */
@ApplicationScoped
@Transactional
public class UnitManager {
    @Inject
    Controller<SignalTypeDto> types;

    @Inject
    Controller<MeasurementDto> measurements;

    /** The scaling of those types that have one, by their ids. */
    public Map<Long, Values> ofTypes(List<SignalTypeDto> shown, UnitSystem system) {
        Map<Long, MeasurementDto> byId = measurements
                .all(Filter.in(
                        "id",
                        shown.stream()
                                .flatMap(type -> type.measurementIdIn(system).stream())
                                .toList()))
                .stream()
                .collect(toMap(MeasurementDto::id, Function.identity()));
        Map<Long, Values> scalings = new HashMap<>();
        for (SignalTypeDto type : shown) {
            type.measurementIdIn(system)
                    .map(byId::get)
                    .ifPresent(measurement -> scalings.put(
                            type.id(),
                            measurement
                                    .scaling()
                                    .with("minimum", rounded(measurement.minimum(), type.decimals()))
                                    .with("maximum", rounded(measurement.maximum(), type.decimals()))
                                    .with("unitSystem", measurement.unitSystem())));
        }
        return scalings;
    }

    /** The imperial scaling of those signals whose type has one and which still have its metric one, by their ids. */
    public Map<Long, Values> imperialOf(List<SignalDto> shown) {
        List<SignalTypeDto> used = types.all(Filter.in(
                "id",
                shown.stream()
                        .map(SignalDto::signalTypeId)
                        .filter(Objects::nonNull)
                        .toList()));
        Map<Long, Values> metric = ofTypes(used, UnitSystem.METRIC);
        Map<Long, Values> imperial = ofTypes(used, UnitSystem.IMPERIAL);
        Map<Long, Values> scalings = new HashMap<>();
        for (SignalDto signal : shown) {
            Values stored = metric.getOrDefault(signal.signalTypeId(), Values.NONE);
            if (Values.of("factor", signal.factor())
                    .with("offset", signal.offset())
                    .with("unit", signal.unit())
                    .differingFrom(stored)
                    .isEmpty()) {
                scalings.put(signal.id(), requireNonNull(imperial.get(signal.signalTypeId())));
            }
        }
        return scalings;
    }

    private static BigDecimal rounded(BigDecimal value, @Nullable Integer decimals) {
        return decimals == null || value.scale() <= decimals ? value : value.setScale(decimals, RoundingMode.HALF_UP);
    }
}
