package io.github.ringsizer;

import java.util.function.Supplier;

/** Counts the calls under way, so that closing frees native memory only once the last of them is done. */
final class Lifetime {
    private final Runnable release;
    private int calls;
    private boolean closed;

    Lifetime(Runnable release) {
        this.release = release;
    }

    <T> T during(Supplier<T> call) {
        enter();
        try {
            return call.get();
        } finally {
            leave();
        }
    }

    synchronized void close() {
        if (!closed && calls == 0) {
            release.run();
        }
        closed = true;
    }

    private synchronized void enter() {
        if (closed) {
            throw new IllegalStateException("This RingSizer is closed");
        }
        calls++;
    }

    private synchronized void leave() {
        calls--;
        if (closed && calls == 0) {
            release.run();
        }
    }
}
