package io.github.ringsizer.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void aPreviewGivesWayToMeasurementsAndTakesNoPlaceOfTheirs() throws InterruptedException {
        Gate gate = new Gate(1, 1, 1 << 20, new Memory(1L << 30, 1L << 31));
        while (gate.tryEnter(Priority.PREVIEW, 1000)) {
            // Until previews have all the places that they can get.
        }
        assertThat(Stream.generate(() -> gate.tryEnter(Priority.MEASUREMENT, 1000))
                        .limit(3))
                .containsExactly(true, true, false);

        List<Priority> served = new CopyOnWriteArrayList<>();
        List<Thread> waiting = gate.workers()
                .work(
                        Priority.MEASUREMENT,
                        () -> Stream.of(Priority.PREVIEW, Priority.MEASUREMENT)
                                .map(priority -> queued(gate.workers(), priority, served))
                                .toList());
        for (Thread thread : waiting) {
            thread.join();
        }

        assertThat(served).startsWith(Priority.MEASUREMENT);
    }

    @Test
    void aPreviewDoesNotWaitForALongMeasurement() throws InterruptedException {
        Workers workers = new Workers(1);

        workers.work(
                Priority.MEASUREMENT,
                () -> assertThatThrownBy(() -> workers.work(Priority.PREVIEW, () -> 0))
                        .hasMessage("server_busy"));

        assertThat(workers.work(Priority.PREVIEW, () -> "served")).isEqualTo("served");
    }

    private static Thread queued(Workers workers, Priority priority, List<Priority> served) {
        Thread thread = new Thread(() -> {
            try {
                workers.work(priority, () -> served.add(priority));
            } catch (InterruptedException | Rejection gaveUp) {
                // A preview may, on a slow machine.
            }
        });
        thread.start();
        while (thread.getState() == Thread.State.RUNNABLE || thread.getState() == Thread.State.BLOCKED) {
            Thread.onSpinWait();
        }
        return thread;
    }
}
