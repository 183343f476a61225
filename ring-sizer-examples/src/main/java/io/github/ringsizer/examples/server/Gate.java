package io.github.ringsizer.examples.server;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** A bounded queue in front of the workers. A request takes its place before it is read, which bounds memory too. */
final class Gate {
    private final Semaphore places;
    private final Semaphore workers;

    Gate(int workers, int queue) {
        this.places = new Semaphore(workers + queue);
        this.workers = new Semaphore(workers, true);
    }

    /** Takes a place if there is one; {@link #leave()} gives it back. */
    boolean tryEnter() {
        return places.tryAcquire();
    }

    void leave() {
        places.release();
    }

    <T> T work(Supplier<T> task) throws InterruptedException {
        workers.acquire();
        try {
            return task.get();
        } finally {
            workers.release();
        }
    }
}
