package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueRange;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

/** A table with several rules names every one that a record breaks. */
class AllFaultsIT extends EquipmentTest {
    @Test
    void aSignalIsToldOfItsTypeItsMultiplexorItsBitsAndItsRange() {
        SignalTypeDto type = scene.add(SignalTypeDto.class, Values.of("length", 8));
        SignalDto level = update(named(SignalDto.class, "Level"), Values.of("signalTypeId", type.id()));
        Selector unknown = new Selector("Nothing", List.of(new ValueRange(BigInteger.ONE, BigInteger.ONE)));

        assertBlames(
                () -> update(
                        level,
                        Values.of("signed", true)
                                .with("selectors", List.of(unknown))
                                .with("startBit", 4)
                                .with("minimum", new BigDecimal("101"))),
                "signed",
                "selectors",
                "startBit",
                "minimum");
        assertThat(reread(level)).isEqualTo(level);
    }

    @Test
    void aTypeIsToldOfBothMeasurements() {
        MeasurementDto metric = scene.add(MeasurementDto.class, Values.of("unitSystem", UnitSystem.METRIC));
        MeasurementDto imperial = scene.add(MeasurementDto.class, Values.of("unitSystem", UnitSystem.IMPERIAL));

        assertBlames(
                () -> scene.add(
                        SignalTypeDto.class,
                        Values.of("metricMeasurementId", imperial.id()).with("imperialMeasurementId", metric.id())),
                "metricMeasurementId",
                "imperialMeasurementId");
    }

    @Test
    void aSlotIsToldOfItsBaseAndItsLength() {
        assertBlames(
                () -> scene.add(
                        IdentifierSlotDto.class, Values.of("base", 0x800).with("length", 9)),
                "base",
                "length");
    }

    @Test
    void aParameterIsToldOfItsRangeAndItsDefault() {
        assertBlames(
                () -> scene.add(
                        ParameterDto.class,
                        Values.of("number", 900)
                                .with("minimum", BigDecimal.TEN)
                                .with("maximum", BigDecimal.ONE)
                                .with("defaultValue", BigDecimal.ZERO)),
                "minimum",
                "defaultValue");
    }

    @Test
    void aMeasurementInUseIsToldOfEachFixedField() {
        MeasurementDto used = scene.add(MeasurementDto.class, Values.of("unitSystem", UnitSystem.METRIC));
        scene.add(SignalTypeDto.class, Values.of("metricMeasurementId", used.id()));

        assertBlames(
                () -> update(used, Values.of("unit", "furlong").with("offset", new BigDecimal("77"))),
                "unit",
                "offset");
    }

    private static void assertBlames(ThrowingCallable attempt, String... fields) {
        assertThatThrownBy(attempt)
                .isInstanceOfSatisfying(
                        InvalidException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::field)
                                .containsExactlyInAnyOrder(fields));
    }
}
