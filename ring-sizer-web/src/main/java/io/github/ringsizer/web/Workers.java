package io.github.ringsizer.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Hands out turns at the processor: to measurements in their order, and to previews when no measurement waits. */
final class Workers {
    /** By then the camera has a newer frame. */
    private static final Duration LONGEST_PREVIEW_WAIT = Duration.ofMillis(300);

    private final List<Thread> waitingMeasurements = new ArrayList<>();
    private int idle;

    Workers(int count) {
        idle = count;
    }

    /** @throws Rejection if a preview got no turn in time */
    <T> T work(Priority priority, Supplier<T> task) throws InterruptedException {
        if (priority == Priority.PREVIEW) {
            awaitLull();
        } else {
            awaitTurn();
        }
        try {
            return task.get();
        } finally {
            release();
        }
    }

    private synchronized void awaitTurn() throws InterruptedException {
        waitingMeasurements.add(Thread.currentThread());
        try {
            while (idle == 0 || waitingMeasurements.indexOf(Thread.currentThread()) > 0) {
                wait();
            }
            idle--;
        } finally {
            waitingMeasurements.remove(Thread.currentThread());
            notifyAll();
        }
    }

    private synchronized void awaitLull() throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_PREVIEW_WAIT.toNanos();
        while (idle <= waitingMeasurements.size()) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw Rejection.busy();
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        idle--;
    }

    private synchronized void release() {
        idle++;
        notifyAll();
    }
}
