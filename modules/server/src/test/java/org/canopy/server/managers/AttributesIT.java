package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Map;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.network.AttributeSheet;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.network.AttributeManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AttributesIT extends NetworkTest {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    @Inject
    AttributeManager attributes;

    @BeforeEach
    void defineAttributes() {
        importFile(PUMP);
        attributes.define(
                admin,
                bus.id(),
                SIGNALS,
                Values.of("name", "Kind").with("type", NewAttribute.Type.ENUM).with("labels", "Cyclic\nOnChange"));
        attributes.define(admin, bus.id(), SIGNALS, Values.of("name", "Start").with("maximum", BigDecimal.TEN));
    }

    @Test
    void valuesReachTheFileAndAnEmptyOneLeavesIt() {
        set(Map.of("Kind", "OnChange", "Start", "0xA", "Timeout (Cab)", "250"));

        assertThat(export())
                .contains(
                        "BA_ \"Kind\" SG_ 256 Pressure 1;",
                        "BA_ \"Start\" SG_ 256 Pressure 10;",
                        "Pressure 250;",
                        "BA_DEF_DEF_ \"Kind\" \"Cyclic\";");
        assertThat(attributes.read(admin, SIGNALS, pressure().id()).lines())
                .extracting(AttributeSheet.Line::value)
                .containsExactly("OnChange", "10", "250");
        assertThat(historyOf(pressure()).get(0).changes())
                .extracting(Change::field)
                .containsExactly("attributes");
        assertThat(preview(export()).changes()).isEmpty();

        set(Map.of("Kind", ""));
        assertThat(export()).doesNotContain("BA_ \"Kind\"");
    }

    @Test
    void whatADefinitionDoesNotAllowIsRefusedAllAtOnce() {
        assertThatThrownBy(() -> set(Map.of("Kind", "Never", "Start", "11", "Colour", "red")))
                .hasMessageContainingAll("One of Cyclic, OnChange", "A whole number from 0 to 10", "no such attribute");
        assertThatThrownBy(() -> attributes.define(admin, bus.id(), SIGNALS, Values.of("name", "Kind")))
                .isInstanceOf(InvalidException.class);
        assertThatThrownBy(() -> attributes.set(admin, SIGNALS, pressure().id(), 9, Map.of()))
                .isInstanceOf(StaleException.class);
    }

    @Test
    void theBusHasAttributesOfItsOwn() {
        RecordType<BusDto> buses = RecordType.of(BusDto.class);
        attributes.define(admin, bus.id(), buses, Values.of("name", "Maker").with("type", NewAttribute.Type.STRING));

        attributes.set(admin, buses, bus.id(), reread(bus).version(), Map.of("Maker", "12"));

        assertThat(export()).contains("BA_ \"Maker\" \"12\";");
    }

    private void set(Map<String, String> texts) {
        attributes.set(admin, SIGNALS, pressure().id(), pressure().version(), texts);
    }

    private SignalDto pressure() {
        return named(SignalDto.class, "Pressure");
    }
}
