package io.github.ringsizer.web;

/** A bounded queue in front of the workers. A request takes its share of the heap as it arrives, and a place once it is whole. */
final class Gate {
    /** What the server itself needs of the heap, and what measuring one photo and drawing its overlay does. */
    private static final long RESERVED_BYTES = 48L << 20;

    private static final long BYTES_PER_WORKER = 80L << 20;

    /** A form is held as it came, as its parts, and as its files. */
    private static final int COPIES = 3;

    /** Previews have places of their own, so that they never take a measurement's. Each holds one of the server's threads. */
    private static final int MAX_PREVIEWS = 32;

    /** Every admitted request holds one of the container's threads, of which Tomcat has 200 and Jetty here 250. */
    private static final int MAX_REQUESTS = 200;

    private static final int MAX_UPLOAD_BYTES = 1 << 30;

    /** A heap that cannot take three full frames of a live capture would turn every shopper away. */
    private static final long MIN_UPLOAD_BYTES = 8L << 20;

    /** The JVM beside its heap, the native libraries and the networks, as measured under load. */
    private static final long NATIVE_BYTES = 240L << 20;

    /** A progressive JPEG or a PNG of 12 MP is always admitted. */
    private static final long MIN_DECODE_BYTES = 64L << 20;

    private final int maxUploadBytes;
    private final long maxDecodeBytes;
    private final int maxPlaces;
    private final long maxBytes;
    private final Workers workers;
    private int places;
    private int previews;
    private long bytes;
    private long decodeBytes;

    /** Fewer work at once than were asked for where they would take over half the heap. */
    Gate(int workers, int queue, int maxUploadBytes, Memory memory) {
        long heapBytes = memory.heapBytes();
        if (workers < 1
                || queue < 0
                || (long) workers + queue > MAX_REQUESTS
                || maxUploadBytes < 1
                || maxUploadBytes > MAX_UPLOAD_BYTES) {
            throw new IllegalArgumentException("The server needs 1 or more workers, at most " + MAX_REQUESTS
                    + " with the queue, and a limit of up to 1 GiB, but got " + workers + " workers, a queue of "
                    + queue + " and " + maxUploadBytes + " bytes");
        }
        this.maxUploadBytes = maxUploadBytes;
        int affordable = (int) Math.max(1, Math.min(workers, heapBytes / 2 / BYTES_PER_WORKER));
        this.workers = new Workers(affordable);
        maxPlaces = workers + queue;
        maxDecodeBytes = Math.max(MIN_DECODE_BYTES, memory.totalBytes() - heapBytes - NATIVE_BYTES);
        maxBytes = (heapBytes - RESERVED_BYTES - affordable * BYTES_PER_WORKER) / COPIES;
        if (maxBytes < MIN_UPLOAD_BYTES) {
            throw new IllegalStateException(
                    "A heap of " + (heapBytes >> 20)
                            + " MiB is too small to measure photos. Start Java with -Xmx192m or more; in a 512 MiB container it takes only 128 MiB unless told.");
        }
    }

    /** The largest body that is allowed, and that the heap could hold with no other beside it. */
    int roomForOneUpload() {
        return (int) Math.min(maxUploadBytes, maxBytes);
    }

    /** The native memory that all decoders together may take. */
    long maxDecodeBytes() {
        return maxDecodeBytes;
    }

    /** Takes room for more of a body. If there is none it gives back what is {@code held} at once, so that another body can finish. */
    synchronized boolean tryHold(long more, long held) {
        boolean fits = bytes + more <= maxBytes;
        bytes += fits ? more : -held;
        return fits;
    }

    synchronized void release(long held) {
        bytes -= held;
    }

    /** Takes a place and native memory to decode in, if there are both; {@link #leave} gives them back. */
    synchronized boolean tryEnter(Priority priority, long toDecode) {
        boolean full = priority == Priority.PREVIEW ? previews == MAX_PREVIEWS : places == maxPlaces;
        if (full || decodeBytes + toDecode > maxDecodeBytes) {
            return false;
        }
        count(priority, 1);
        decodeBytes += toDecode;
        return true;
    }

    synchronized void leave(Priority priority, long toDecode) {
        count(priority, -1);
        decodeBytes -= toDecode;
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
