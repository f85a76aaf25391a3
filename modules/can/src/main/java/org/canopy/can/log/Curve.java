package org.canopy.can.log;

import static java.util.stream.Collectors.toCollection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A signal over time, thinned to what a screen can show. Each stretch keeps its extremes, so no spike is lost. */
public final class Curve {
    private static final int STRETCHES = 1_000;

    public record Point(double seconds, double value) implements Serializable {}

    private record Stretch(Point low, Point high) {
        Stretch plus(Stretch later) {
            return new Stretch(
                    later.low.value < low.value ? later.low : low, later.high.value >= high.value ? later.high : high);
        }
    }

    private List<Stretch> stretches = new ArrayList<>();
    private long pointsInAStretch = 1;
    private long points;

    public void add(Point point) {
        if (stretches.size() == STRETCHES && points % pointsInAStretch == 0) {
            List<Stretch> fine = stretches;
            stretches = IntStream.range(0, STRETCHES / 2)
                    .mapToObj(pair -> fine.get(2 * pair).plus(fine.get(2 * pair + 1)))
                    .collect(toCollection(ArrayList::new));
            pointsInAStretch *= 2;
        }
        Stretch single = new Stretch(point, point);
        if (points++ % pointsInAStretch == 0) {
            stretches.add(single);
        } else {
            stretches.set(
                    stretches.size() - 1, stretches.get(stretches.size() - 1).plus(single));
        }
    }

    public List<Point> points() {
        return stretches.stream()
                .flatMap(stretch -> Stream.of(stretch.low, stretch.high)
                        .distinct()
                        .sorted(Comparator.comparingDouble(Point::seconds)))
                .toList();
    }
}
