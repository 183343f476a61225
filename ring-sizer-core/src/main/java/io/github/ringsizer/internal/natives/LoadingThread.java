package io.github.ringsizer.internal.natives;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Loads natives shielded from the caller's interrupts. They are unpacked in static initialisers, under a file lock
 * that an interrupt breaks, and a class whose initialiser has failed stays unusable until a restart.
 */
public final class LoadingThread {
    private LoadingThread() {}

    /** Runs {@code loading} on a thread of its own and waits for it. An interrupt is kept for the caller to see. */
    public static <T> T call(Supplier<T> loading) {
        try {
            return CompletableFuture.supplyAsync(loading, task -> new Thread(task, "ring-sizer-natives").start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw e;
        }
    }
}
