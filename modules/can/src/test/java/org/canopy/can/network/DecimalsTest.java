package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "1.0, 1",
        "-2.5000000000000000000000000000, -2.5",
        "1000000000000000000000000000000, 1E+30",
        "1e+09, 1000000000",
        "-0.0, 0",
        "0.001953125, 0.001953125",
        "1E-7, 0.0000001",
        "2.70E+4161, 2.7E+4161",
        "1E-300, 1E-300"
    })
    void aValueHasOneExactText(String value, String text) {
        assertThat(Decimals.text(new BigDecimal(value))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"9.9E+9999, true", "1E-9999, true", "1E+10000, false", "1E+999999999, false", "1E-999999999, false"})
    void theExponentIsLimitedInBothDirections(BigDecimal value, boolean within) {
        assertThat(Decimals.withinLimits(value)).isEqualTo(within);
    }
}
