package org.canopy.web.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTest {
    private static final RecordType<SignalDto> SIGNAL = RecordType.of(SignalDto.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | 0,125   | 0.125
            de | 0.125   | 0.125
            de | 1,125   | 1.125
            de | -40,5   | -40.5
            de | 1,5E-3  | 0.0015
            de | 1000.25 | 1000.25
            en | 1.125   | 1.125
            en | 0,125   | 0.125
            en | 12,5    | 12.5
            """)
    void eitherDecimalSeparatorWorksWhereItCanMeanOneThing(String language, String typed, BigDecimal expected) {
        assertThat(Typed.value(SIGNAL.field("factor"), typed, Locale.forLanguageTag(language)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | 1.000   | could be 1000 or 1,000
            en | -12,500 | could be -12500 or -12.500
            de | 1.000,5 | thousands
            en | 1,000.5 | thousands
            en | 1 000   | Must be a number
            en | 1e999999999 | exponent
            """)
    void aNumberThatCouldBeReadTwoWaysIsRefused(String language, String typed, String cause) {
        assertThatThrownBy(() -> Typed.value(SIGNAL.field("factor"), typed, Locale.forLanguageTag(language)))
                .isInstanceOf(InvalidException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void valueLabelsComeBackAsTheyAreShown() {
        List<ValueLabel> labels = List.of(
                new ValueLabel(BigDecimal.valueOf(-1), "a = b: c"),
                new ValueLabel(BigDecimal.ONE, " padded"),
                new ValueLabel(BigDecimal.TEN, ""));

        assertThat(roundTrip("valueLabels", labels)).isEqualTo(labels);
    }

    @Test
    void multiplexingComesBackAsItIsShown() {
        List<Selector> selectors = List.of(new Selector(
                "Page = Mode", List.of(ValueRange.of(BigInteger.ONE), new ValueRange(BigInteger.TWO, BigInteger.TEN))));

        assertThat(roundTrip("selectors", selectors)).isEqualTo(selectors);
    }

    @Test
    void aLineThatIsNoLabelIsNamed() {
        assertThatThrownBy(() -> Typed.value(SIGNAL.field("valueLabels"), "0 = Off\nOn", Locale.ENGLISH))
                .hasMessageContaining("Line 2");
    }

    private static Object roundTrip(String name, Object value) {
        Field field = SIGNAL.field(name);
        Wording wording = new Wording(new LanguageChoice("en", "en"), Labels.NONE);
        return Typed.value(field, String.join("\n", wording.lines(field, value)), Locale.ENGLISH);
    }
}
