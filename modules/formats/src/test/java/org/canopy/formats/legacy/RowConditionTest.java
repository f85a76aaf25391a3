package org.canopy.formats.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.canopy.formats.csv.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowConditionTest {
    @ParameterizedTest
    @CsvSource({
        "> 9000,9001,true",
        "> 9000,9000,false",
        "<=9000,9000,true",
        "< 10,9.5,true",
        ">= -1,-1,true",
        "1..5,5,true",
        "1 .. 5,6,false",
        "7,7.0,true",
        "= Old,old,true",
        "!= old,new,true",
        "<> 1,1,false"
    })
    void aCellMeetsItOrNot(String condition, String cell, boolean met) {
        assertThat(new RowCondition("Number", condition).isMetBy(new Cell(1, "Number", cell)))
                .isEqualTo(met);
    }

    @Test
    void onlyNumbersHaveAnOrder() {
        assertThat(new RowCondition("Number", "> many").makesSense()).isFalse();
        assertThatThrownBy(() -> new RowCondition("Number", "> 1").isMetBy(new Cell(4, "Number", "n/a")))
                .hasMessageContainingAll("Line 4", "n/a");
    }
}
