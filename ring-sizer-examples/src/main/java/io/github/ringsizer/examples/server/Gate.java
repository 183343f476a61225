package io.github.ringsizer.examples.server;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** A bounded queue in front of the workers. A request takes its place and its share of the heap before it is read. */
final class Gate {
    /** What the server itself needs of the heap, and what measuring one photo and drawing its overlay does. */
    private static final long RESERVED_BYTES = 48L << 20;

    private static final long BYTES_PER_WORKER = 80L << 20;

    /** A form is held as it came, as its parts, and as its files. */
    private static final int COPIES = 3;

    private final int mostPlaces;
    private final long mostBytes;
    private final Semaphore workers;
    private int places;
    private long bytes;

    /** Fewer work at once than were asked for where they would take over half the heap. */
    Gate(int workers, int queue, long heapBytes) {
        int affordable = (int) Math.max(1, Math.min(workers, heapBytes / 2 / BYTES_PER_WORKER));
        this.workers = new Semaphore(affordable, true);
        mostPlaces = workers + queue;
        mostBytes = Math.max(0, heapBytes - RESERVED_BYTES - affordable * BYTES_PER_WORKER) / COPIES;
    }

    /** The largest body that the heap could hold with no other beside it. */
    long mostBytes() {
        return mostBytes;
    }

    /** Takes a place and room for a body if there are both; {@link #leave} gives them back. */
    synchronized boolean tryEnter(long bodyBytes) {
        if (places == mostPlaces || bytes + bodyBytes > mostBytes) {
            return false;
        }
        places++;
        bytes += bodyBytes;
        return true;
    }

    synchronized void leave(long bodyBytes) {
        places--;
        bytes -= bodyBytes;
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
