package org.canopy.server;

import java.util.concurrent.Callable;

final class Stopwatch {
    private Stopwatch() {}

    /** In milliseconds. */
    static double time(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }
}
