package org.canopy.server.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

final class Stopwatch {
    private Stopwatch() {}

    /** In milliseconds. */
    static double time(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Times so many rounds, after as many to warm up. */
    static List<Double> warm(int rounds, Callable<?> work) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < 2 * rounds; round++) {
            times.add(time(work));
        }
        return times.subList(rounds, times.size());
    }

    static double median(List<Double> times) {
        return percentile(50, times);
    }

    static double percentile(int percent, List<Double> times) {
        return times.stream().sorted().toList().get((times.size() * percent + 99) / 100 - 1);
    }
}
