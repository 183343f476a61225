package io.github.ringsizer.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Lets us answer a stalled upload before the container's own timeout does, which in Tomcat is with an HTML page. */
record Watchdog(Duration patience) {
    /** Less than the 20 s of Tomcat's sample configuration. */
    static final Watchdog USUAL = new Watchdog(Duration.ofSeconds(15));

    /** Its thread ends when no upload is under way, so that an application can be redeployed. */
    private static final ScheduledThreadPoolExecutor ALARMS = new ScheduledThreadPoolExecutor(0);

    static {
        ALARMS.setRemoveOnCancelPolicy(true);
        ALARMS.setKeepAliveTime(100, TimeUnit.MILLISECONDS);
    }

    /** One read, which fails if it took so long that {@code ifStalled} has run, on another thread. */
    int read(InputStream body, byte[] chunk, Runnable ifStalled) throws IOException {
        CompletableFuture<Boolean> arrived = new CompletableFuture<>();
        CompletableFuture<Boolean> inTime = arrived.whenComplete((early, unused) -> {
            if (!early) {
                ifStalled.run();
            }
        });
        Future<?> alarm = ALARMS.schedule(() -> arrived.complete(false), patience.toMillis(), TimeUnit.MILLISECONDS);
        int count;
        try {
            count = body.read(chunk);
        } finally {
            arrived.complete(true);
            alarm.cancel(false);
            // The container reuses a response, so no other thread may still be writing it when the request ends.
            inTime.exceptionally(clientGone -> false).join();
        }
        if (!arrived.join()) {
            throw new InterruptedIOException("The upload stalled");
        }
        return count;
    }
}
