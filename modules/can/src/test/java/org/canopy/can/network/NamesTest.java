package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"Speed", "_4WD", "m3", "A2345678901234567890123456789012"})
    void aShortIdentifierNeedsNoShortName(String name) {
        assertThat(Names.shortNameFor(name)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "Pump speed, Pump_speed",
        "Größe, Grosse",
        "4WD, _4WD",
        "BO_, _BO_",
        "VERSION, _VERSION",
        "Vector__XXX, _Vector__XXX",
        "水泵, _",
        "A23456789012345678901234567890123, A2345678901234567890123456789012",
        "12345678901234567890123456789012, _1234567890123456789012345678901"
    })
    void anyOtherNameGetsAnIdentifierThatResemblesIt(String name, String shortName) {
        assertThat(Names.shortNameFor(name)).isEqualTo(shortName);
        assertThat(Names.shortNameFor(shortName)).isNull();
    }
}
