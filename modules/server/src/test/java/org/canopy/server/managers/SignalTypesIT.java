package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.schema.Values;
import org.canopy.managers.network.UnitManager;
import org.canopy.managers.writing.Previews;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignalTypesIT extends NetworkTest {
    private static final List<ValueLabel> BROKEN = List.of(new ValueLabel(new BigDecimal("4095"), "Broken"));

    @Inject
    Previews previews;

    @Inject
    UnitManager units;

    private MeasurementDto bar;
    private MeasurementDto psi;
    private SignalTypeDto type;

    @BeforeEach
    void addType() {
        importFile(PUMP);
        bar = scene.add(
                MeasurementDto.class,
                Values.of("unitSystem", UnitSystem.METRIC)
                        .with("unit", "bar")
                        .with("factor", new BigDecimal("0.01"))
                        .with("maximum", new BigDecimal("16")));
        psi = scene.add(
                MeasurementDto.class,
                Values.of("unitSystem", UnitSystem.IMPERIAL)
                        .with("unit", "psi")
                        .with("factor", new BigDecimal("0.145"))
                        .with("maximum", new BigDecimal("232.064")));
        type = scene.add(
                SignalTypeDto.class,
                Values.of("name", "Water")
                        .with("length", 12)
                        .with("decimals", 1)
                        .with("valueLabels", BROKEN)
                        .with("metricMeasurementId", bar.id())
                        .with("imperialMeasurementId", psi.id()));
    }

    @Test
    void aPlacedSignalTakesTheDefinitionAndTheFirstFreeBits() {
        assertThat(place("Inlet", Values.NONE))
                .extracting(
                        SignalDto::startBit,
                        SignalDto::length,
                        SignalDto::factor,
                        SignalDto::maximum,
                        SignalDto::unit,
                        SignalDto::valueLabels)
                .containsExactly(24, 12, new BigDecimal("0.01"), new BigDecimal("16"), "bar", BROKEN);
        assertThat(place("Outlet", Values.of("byteOrder", ByteOrder.MOTOROLA)).startBit())
                .isEqualTo(47);
    }

    @Test
    void aFullMessageSaysThatItHasNoRoom() {
        Stream.of("A", "B", "C").forEach(name -> place(name, Values.NONE));

        assertThatThrownBy(() -> place("D", Values.NONE))
                .hasMessageContaining("startBit: Message Status has no 12 free bits in a row.");
    }

    @Test
    void aSignalCannotBeEditedAwayFromItsTypeButCanDropIt() {
        SignalDto signal = place("Inlet", Values.NONE);

        assertThatThrownBy(() -> place("Other", Values.of("length", 8)))
                .hasMessageContaining("length: This comes from the signal type Water.");
        assertThatThrownBy(() -> update(signal, Values.of("unit", "kPa")))
                .hasMessageContaining("unit: This comes from the signal type Water.");
        assertThat(update(signal, Values.of("unit", "kPa").with("signalTypeId", null))
                        .unit())
                .isEqualTo("kPa");
    }

    @Test
    void aChangeOfTheTypeIsPreviewedForEachSignalAndReachesThemInOneRevision() {
        place("Inlet", Values.NONE);
        update(named(SignalDto.class, "Pressure"), Values.of("signalTypeId", type.id()));
        long revisions = database.revisions();

        assertThat(previews.changesOf(() -> update(type, Values.of("length", 14))))
                .extracting(RecordChange::name)
                .containsExactly("Water", "Status › Pressure", "Status › Inlet");
        update(type, Values.of("length", 14));

        assertThat(named(SignalDto.class, "Inlet").length()).isEqualTo(14);
        assertThat(database.revisions()).isEqualTo(revisions + 1);
    }

    @Test
    void aChangeIsRefusedIfOneSignalWouldNoLongerFit() {
        update(named(SignalDto.class, "Pressure"), Values.of("signalTypeId", type.id()));

        assertThatThrownBy(() -> update(type, Values.of("length", 17)))
                .hasMessageContainingAll(
                        "signal Status › Pressure would no longer fit", "length: Signals Pressure and Level overlap");
        assertThat(reread(type)).isEqualTo(type);
    }

    @Test
    void eachMeasurementMustBeOfItsUnitSystem() {
        assertThatThrownBy(() -> update(type, Values.of("metricMeasurementId", psi.id())))
                .hasMessageContaining("is in the other unit system (imperial)");
        assertThatThrownBy(() -> update(type, Values.of("imperialMeasurementId", bar.id())))
                .hasMessageContaining("is in the other unit system (metric)");
    }

    @Test
    void aMeasurementInUseKeepsItsScaling() {
        assertThatThrownBy(() -> update(bar, Values.of("factor", BigDecimal.ONE)))
                .hasMessageContaining("factor: Signal types use this measurement");
        assertThat(update(bar, Values.of("name", scene.name(50))).name()).isEqualTo(scene.name(50));
    }

    @Test
    void onlyASignalThatStillFollowsItsTypeIsShownInImperialUnits() {
        SignalDto typed = place("Inlet", Values.NONE);
        assertThat(units.imperialOf(all(SignalDto.class))).containsOnlyKeys(typed.id());
        assertThat(units.imperialOf(List.of(typed)).get(typed.id()).byField())
                .containsEntry("unit", "psi")
                .containsEntry("maximum", new BigDecimal("232.1"));

        importFile(export().replace("(0.01,0)", "(0.02,0)"));
        assertThat(reread(typed).signalTypeId()).isEqualTo(type.id());
        assertThat(units.imperialOf(all(SignalDto.class))).isEmpty();
    }

    private SignalDto place(String name, Values more) {
        return managers.of(SignalDto.class)
                .create(
                        admin,
                        Values.of("messageId", named(MessageDto.class, "Status").id())
                                .with("name", name)
                                .with("signalTypeId", type.id())
                                .with(more));
    }
}
