package org.canopy.dao.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.LockedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class BusQueuesTest {
    private final List<Integer> order = new CopyOnWriteArrayList<>();
    private BusQueues queues = new BusQueues(Duration.ofSeconds(20));

    @Test
    void writersGetTheirBusInTheOrderInWhichTheyCame() throws Exception {
        queues.enter(1);
        List<CompletableFuture<Void>> writers = lineUp(1, 5);

        queues.leave(1);

        writers.forEach(CompletableFuture::join);
        assertThat(order).containsExactly(0, 1, 2, 3, 4);
        assertThat(queues.tryEnter(1)).isTrue();
    }

    @Test
    void aFullQueueRefusesAndLeavesRoomForOtherBuses() throws Exception {
        List.of(1L, 2L).forEach(queues::enter);
        List<CompletableFuture<Void>> writers = lineUp(1, BusQueues.MOST_WAITING_FOR_ONE);

        assertThatThrownBy(write(1, 0)::join).hasCauseInstanceOf(BusyException.class);
        writers.addAll(lineUp(2, BusQueues.MOST_WAITING - BusQueues.MOST_WAITING_FOR_ONE));
        assertThatThrownBy(write(2, 0)::join).hasCauseInstanceOf(BusyException.class);
        write(3, 0).join();

        List.of(1L, 2L).forEach(queues::leave);
        writers.forEach(CompletableFuture::join);
    }

    @Test
    void aWriterThatGivesUpLeavesTheQueue() {
        queues = new BusQueues(Duration.ofMillis(10));
        queues.enter(1);

        assertThatThrownBy(write(1, 0)::join).hasCauseInstanceOf(LockedException.class);

        assertThat(queues.waiting()).isZero();
        assertThat(queues.tryEnter(1)).isFalse();
    }

    private List<CompletableFuture<Void>> lineUp(long bus, int count) throws InterruptedException {
        List<CompletableFuture<Void>> writers = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            int before = queues.waiting();
            writers.add(write(bus, number));
            while (queues.waiting() == before) {
                Thread.sleep(1);
            }
        }
        return writers;
    }

    private CompletableFuture<Void> write(long bus, int number) {
        return CompletableFuture.runAsync(
                () -> {
                    queues.enter(bus);
                    order.add(number);
                    queues.leave(bus);
                },
                task -> new Thread(task).start());
    }
}
