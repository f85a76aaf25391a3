package org.canopy.web.exchange;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.canopy.dto.error.RefusalException;
import org.canopy.managers.capacity.Workload;

/**
 * Long work that runs beside the requests, which ask it how far it is.
 *
 * @param <T> its result
 * @param <P> what it says of its progress
 */
public final class Job<T, P> {
    private static final Duration POLL = Duration.ofMillis(400);

    /** A page that has not asked for so long is taken to be closed. */
    private static final Duration SILENCE = Duration.ofSeconds(15);

    private final CompletableFuture<T> result;
    private volatile long lastAsked = System.nanoTime();
    private volatile P progress;

    /** A job that is not stoppable runs to its end even if its page is gone. */
    public Job(Executor executor, boolean stoppable, P start, Function<Consumer<P>, T> task) {
        progress = start;
        result = CompletableFuture.supplyAsync(
                () -> {
                    Workload.Visit visit =
                            Workload.begin(() -> stoppable && System.nanoTime() - lastAsked > SILENCE.toNanos());
                    try (visit) {
                        return task.apply(reached -> progress = reached);
                    }
                },
                executor);
    }

    public P progress() {
        return progress;
    }

    /** The result as soon as there is one, or empty after a moment. Throws what the task threw. */
    public Optional<T> await() {
        lastAsked = System.nanoTime();
        try {
            return Optional.of(result.get(POLL.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RefusalException refusal ? refusal : new CompletionException(e.getCause());
        }
    }
}
