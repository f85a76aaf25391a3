package org.canopy.formats.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.canopy.can.network.ValueLabel;
import org.canopy.formats.csv.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0x0: Off, 0x1: On",
                "0=Off; 1=On",
                "0 = Off ; 1 = On;",
                "0:Off,1:On",
                "0x0：Off；0x1：On",
                "0=Off | 1=On",
                "0=Off / 1=On",
                "0x0:Off  0x1:On",
                "0=Off 1=On",
                "0: Off 1: On",
                "0=\"Off\", 1=\"On\"",
                "0 \"Off\" 1 \"On\""
            })
    void severalLabelsOnOneLineAreSplit(String line) {
        assertThat(read(line)).containsExactly(label(0, "Off"), label(1, "On"));
    }

    @Test
    void aRangeAmongTheLabelsOfALineStaysWhole() {
        assertThat(read("0x0 - 0x1: Low, 0x2 ~ 0x3: High\n-1: Error"))
                .containsExactly(
                        label(0, "Low"), label(1, "Low"), label(2, "High"), label(3, "High"), label(-1, "Error"));
    }

    @Test
    void punctuationAndNumbersWithinALabelDoNotSplitIt() {
        assertThat(read("0x1: Level 2: high, 3 bar;")).containsExactly(label(1, "Level 2: high, 3 bar;"));
        assertThat(read("1: Ratio 1:2")).containsExactly(label(1, "Ratio 1:2"));
        assertThat(read("0: Off\n1: Level 2: high")).containsExactly(label(0, "Off"), label(1, "Level 2: high"));
        assertThat(read("0: \"a, 1: b\", 2: c")).containsExactly(label(0, "a, 1: b"), label(2, "c"));
    }

    @Test
    void aLabelThatLooksLikeSeveralIsWrittenInQuotes() {
        assertThat(Lines.ofLabels(List.of(label(0, "Off, 1: On"), label(1, "On, at last"))))
                .isEqualTo("0x0: \"Off, 1: On\"\n0x1: On, at last");
    }

    @Test
    void whateverLabelsAreWrittenAreReadBack() {
        List<String> parts = List.of("0x1", "2", "-", "~", ":", "=", ",", ";", "/", " ", " ", "\"", "\\", "On");
        Random random = new Random(7);
        for (int round = 0; round < 20_000; round++) {
            List<ValueLabel> labels = random.ints(1 + random.nextInt(2), -2, 3)
                    .mapToObj(value -> label(
                            value,
                            random.ints(random.nextInt(8), 0, parts.size())
                                    .mapToObj(parts::get)
                                    .collect(Collectors.joining())))
                    .toList();

            assertThat(read(Lines.ofLabels(labels))).isEqualTo(labels);
        }
    }

    private static ValueLabel label(int value, String text) {
        return new ValueLabel(BigDecimal.valueOf(value), text);
    }

    private static List<ValueLabel> read(String text) {
        return Lines.labels(new Cell(1, "Labels", text), entry -> fail("Unreadable: " + entry));
    }
}
