package io.github.ringsizer.examples.server;

/** A bounded queue in front of the workers. A request takes its place and its share of the heap before it is read. */
final class Gate {
    /** What the server itself needs of the heap, and what measuring one photo and drawing its overlay does. */
    private static final long RESERVED_BYTES = 48L << 20;

    private static final long BYTES_PER_WORKER = 80L << 20;

    /** A form is held as it came, as its parts, and as its files. */
    private static final int COPIES = 3;

    /** Previews have places of their own, so that they never take a measurement's. Each holds one of the server's threads. */
    private static final int MOST_PREVIEWS = 32;

    private final int mostPlaces;
    private final long mostBytes;
    private final Workers workers;
    private int places;
    private int previews;
    private long bytes;

    /** Fewer work at once than were asked for where they would take over half the heap. */
    Gate(int workers, int queue, long heapBytes) {
        int affordable = (int) Math.max(1, Math.min(workers, heapBytes / 2 / BYTES_PER_WORKER));
        this.workers = new Workers(affordable);
        mostPlaces = workers + queue;
        mostBytes = Math.max(0, heapBytes - RESERVED_BYTES - affordable * BYTES_PER_WORKER) / COPIES;
    }

    /** The largest body that the heap could hold with no other beside it. */
    long mostBytes() {
        return mostBytes;
    }

    /** Takes a place and room for a body if there are both; {@link #leave} gives them back. */
    synchronized boolean tryEnter(Priority priority, long bodyBytes) {
        boolean full = priority == Priority.PREVIEW ? previews == MOST_PREVIEWS : places == mostPlaces;
        if (full || bytes + bodyBytes > mostBytes) {
            return false;
        }
        count(priority, 1);
        bytes += bodyBytes;
        return true;
    }

    synchronized void leave(Priority priority, long bodyBytes) {
        count(priority, -1);
        bytes -= bodyBytes;
    }

    Workers workers() {
        return workers;
    }

    private void count(Priority priority, int change) {
        if (priority == Priority.PREVIEW) {
            previews += change;
        } else {
            places += change;
        }
    }
}
