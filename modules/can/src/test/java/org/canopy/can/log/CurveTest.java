package org.canopy.can.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void aLongCurveIsThinnedAndKeepsItsSpikesAndItsOrder() {
        Curve curve = new Curve();
        IntStream.range(0, 300_001)
                .forEach(time -> curve.add(new Curve.Point(time, time == 123_457 ? 9 : time == 7 ? -9 : time % 2)));

        assertThat(curve.points())
                .hasSizeBetween(1_000, 2_000)
                .contains(new Curve.Point(123_457, 9), new Curve.Point(7, -9))
                .isSortedAccordingTo(Comparator.comparingDouble(Curve.Point::seconds));
    }

    @Test
    void aShortCurveIsWhole() {
        Curve curve = new Curve();
        List<Curve.Point> points = IntStream.range(0, 1_000)
                .mapToObj(time -> new Curve.Point(time, time % 7))
                .toList();
        points.forEach(curve::add);

        assertThat(curve.points()).isEqualTo(points);
    }
}
