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

/**
 * Long work that runs beside the requests, which ask it how far it is.
 *
 * @param <T> its result
 * @param <P> what it says of its progress
 */
public final class Job<T, P> {
    private static final Duration POLL = Duration.ofMillis(400);

    private final CompletableFuture<T> result;
    private volatile P progress;

    public Job(Executor executor, P start, Function<Consumer<P>, T> task) {
        progress = start;
        result = CompletableFuture.supplyAsync(() -> task.apply(reached -> progress = reached), executor);
    }

    public P progress() {
        return progress;
    }

    /** The result as soon as there is one, or empty after a moment. Throws what the task threw. */
    public Optional<T> await() {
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
