package org.canopy.dao.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.TooLargeException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Of a heap of 1,000 MB the budget is 600, large shares have 480 of that, and a small one is at most 50. */
@Timeout(30)
class MemoryBudgetTest {
    private static final long MB = 1 << 20;

    private final List<Worker> workers = new ArrayList<>();
    private MemoryBudget budget = new MemoryBudget(1_000 * MB, Duration.ofSeconds(20));

    /** An errand on a thread of its own. */
    private final class Worker {
        private final ExecutorService thread = Executors.newSingleThreadExecutor();
        private volatile boolean abandoned;
        private final CompletableFuture<Errand> errand =
                CompletableFuture.supplyAsync(() -> Errand.begin(budget, () -> abandoned), thread);

        Worker() {
            workers.add(this);
        }

        CompletableFuture<Void> does(Runnable step) {
            return CompletableFuture.runAsync(step, thread);
        }

        CompletableFuture<Void> uses(long megabytes) {
            return does(() -> Errand.use(megabytes * MB));
        }

        void end() {
            does(errand.join()::close).join();
        }
    }

    @AfterEach
    void stop() {
        workers.forEach(worker -> {
            worker.abandoned = true;
            worker.thread.shutdown();
        });
    }

    @Test
    void largeWorkWaitsItsTurnWhileSmallWorkGoesOn() throws Exception {
        Worker first = holding(900);
        CompletableFuture<Void> second = queued(new Worker().uses(100), 1);

        holding(40);
        holding(40);
        assertThat(second).isNotDone();

        first.end();
        second.join();
    }

    @Test
    void lessLargeWorkDoesNotOvertake() throws Exception {
        Worker first = holding(200);
        CompletableFuture<Void> huge = queued(new Worker().uses(480), 1);
        CompletableFuture<Void> later = queued(new Worker().uses(100), 2);

        first.end();

        huge.join();
        assertThat(later).isNotDone();
    }

    @Test
    void aFullQueueRefusesAtOnce() throws Exception {
        holding(480);
        for (int waiting = 1; waiting <= MemoryBudget.LONGEST_QUEUE; waiting++) {
            assertThat(queued(new Worker().uses(100), waiting)).isNotDone();
        }
        long before = Setback.MEMORY.count();

        assertThatThrownBy(new Worker().uses(100)::join).hasCauseInstanceOf(BusyException.class);
        assertThat(Setback.MEMORY.count()).isEqualTo(before + 1);
    }

    @Test
    void aWaitHasAnEnd() {
        budget = new MemoryBudget(1_000 * MB, Duration.ofMillis(10));
        holding(480);

        assertThatThrownBy(new Worker().uses(100)::join).hasCauseInstanceOf(BusyException.class);
        assertThat(budget.waiting()).isZero();
    }

    @Test
    void ofTwoThatWaitForEachOtherTheLesserGivesUp() throws Exception {
        Worker lesser = holding(200);
        Worker greater = holding(250);
        CompletableFuture<Void> refused = queued(lesser.uses(200), 1);

        CompletableFuture<Void> granted = greater.uses(200);

        assertThatThrownBy(refused::join).hasCauseInstanceOf(BusyException.class);
        lesser.end();
        granted.join();
    }

    @Test
    void whoWaitsForABusGivesUpWhatItsWriterNeeds() throws Exception {
        BusQueues buses = new BusQueues(Duration.ofSeconds(20));
        Worker writer = holding(40);
        writer.does(() -> buses.enter(1)).join();
        Worker next = holding(420);
        CompletableFuture<Void> turn = next.does(() -> Errand.waitForBus(() -> buses.enter(1)));

        CompletableFuture<Void> granted = writer.uses(100);

        assertThatThrownBy(turn::join).hasCauseInstanceOf(BusyException.class);
        next.end();
        granted.join();
    }

    @Test
    void abandonedWorkLeavesTheQueue() throws Exception {
        holding(480);
        Worker leaving = new Worker();
        CompletableFuture<Void> wait = queued(leaving.uses(100), 1);

        leaving.abandoned = true;

        assertThatThrownBy(wait::join).hasMessageContaining("connection was lost");
        assertThat(budget.waiting()).isZero();
    }

    @Test
    void workThatOutgrowsTheHeapIsRefusedForGood() {
        assertThatThrownBy(holding(1_000).uses(300)::join).hasCauseInstanceOf(TooLargeException.class);
    }

    @Test
    void whatWasExpectedIsNotCountedAgainAndBriefWorkGivesItsShareBack() {
        Worker worker = holding(11);

        worker.does(() -> Errand.briefly(() -> {
                    Errand.expect(100 * MB);
                    Errand.use(60 * MB);
                    return assertThat(budget.taken()).isEqualTo(110 * MB);
                }))
                .join();

        assertThat(budget.taken()).isEqualTo(10 * MB);
        worker.end();
        assertThat(budget.taken()).isZero();
    }

    private Worker holding(long megabytes) {
        Worker worker = new Worker();
        worker.uses(megabytes).join();
        return worker;
    }

    private CompletableFuture<Void> queued(CompletableFuture<Void> request, int place) throws InterruptedException {
        while (budget.waiting() < place) {
            Thread.sleep(1);
        }
        return request;
    }
}
