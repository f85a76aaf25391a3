package org.canopy.server.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Several callers at the same moment. */
public final class Crowd {
    private Crowd() {}

    /** What each of them got, given its number from 0. */
    public static <T> List<T> of(int size, IntFunction<T> work) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(size);
        CyclicBarrier start = new CyclicBarrier(size);
        List<Callable<T>> callers = IntStream.range(0, size)
                .<Callable<T>>mapToObj(number -> () -> {
                    start.await();
                    return work.apply(number);
                })
                .toList();
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(callers)) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }
}
