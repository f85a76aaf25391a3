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
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.ImportStage;

/** A preview or an import that runs beside the requests, which ask it how far it is. */
final class ImportJob {
    private final CompletableFuture<ImportReport> result;
    private volatile ImportStage stage = ImportStage.READING;

    ImportJob(Executor executor, Function<Consumer<ImportStage>, ImportReport> task) {
        result = CompletableFuture.supplyAsync(() -> task.apply(reached -> stage = reached), executor);
    }

    ImportStage stage() {
        return stage;
    }

    /** The report as soon as there is one, or empty when the time is up. Throws what the task threw. */
    Optional<ImportReport> await(Duration time) {
        try {
            return Optional.of(result.get(time.toMillis(), TimeUnit.MILLISECONDS));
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
