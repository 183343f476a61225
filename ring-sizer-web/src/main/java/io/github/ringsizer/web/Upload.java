package io.github.ringsizer.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;

/** One request's body. It takes room in the gate as its bytes arrive, and no worker's place, so a slow one holds up nobody. */
final class Upload implements AutoCloseable {
    /** Time for a capture's 5 MB at 350 kbit/s. */
    private static final Duration MAX_TIME = Duration.ofMinutes(2);

    private static final int CHUNK_BYTES = 16 << 10;

    private final HttpServletRequest request;
    private final Gate gate;
    private final Watchdog watchdog;
    private final long deadline;
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private long heldBytes;
    private boolean ended;

    Upload(HttpServletRequest request, Gate gate, Watchdog watchdog) {
        this.watchdog = watchdog;
        this.request = request;
        this.gate = gate;
        deadline = System.nanoTime() + MAX_TIME.toNanos();
    }

    /**
     * Reads the whole body.
     *
     * @param ifStalled answers the client while the read still waits
     * @throws Rejection if it is too large or too slow, or the heap is full of others
     */
    byte[] read(Runnable ifStalled) {
        if (request.getContentLengthLong() > gate.roomForOneUpload()) {
            throw Rejection.tooLarge();
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int count = next(ifStalled); count >= 0; count = next(ifStalled)) {
            if (heldBytes + count > gate.roomForOneUpload()) {
                throw Rejection.tooLarge();
            }
            if (!gate.tryHold(count, heldBytes)) {
                heldBytes = 0;
                throw Rejection.busy();
            }
            heldBytes += count;
            body.write(chunk, 0, count);
        }
        return body.toByteArray();
    }

    /** A client that is still sending gets a reset in place of the answer, so the rest is read and dropped. */
    void discard(Runnable ifStalled) {
        close();
        try {
            while (!ended) {
                next(ifStalled);
            }
        } catch (Rejection stalled) {
            // The answer is sent all the same.
        }
    }

    @Override
    public void close() {
        gate.release(heldBytes);
        heldBytes = 0;
    }

    private int next(Runnable ifStalled) {
        ended = true;
        try {
            if (System.nanoTime() - deadline > 0) {
                throw Rejection.tooSlow();
            }
            int count = watchdog.read(request.getInputStream(), chunk, ifStalled);
            ended = count < 0;
            return count;
        } catch (IOException stalledOrGone) {
            throw Rejection.tooSlow();
        }
    }
}
