package io.github.ringsizer;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Adds up the time spent in each stage of one call. */
final class Stopwatch {
    private final Map<String, Duration> stages = new LinkedHashMap<>();
    private long lastNanos = System.nanoTime();

    /** A stopwatch that starts now, with the times of {@code earlier} already on it. */
    static Stopwatch after(Stopwatch earlier) {
        Stopwatch stopwatch = new Stopwatch();
        stopwatch.stages.putAll(earlier.stages);
        return stopwatch;
    }

    /** Puts the time since the last lap down to {@code stage}. */
    void lap(String stage) {
        long now = System.nanoTime();
        stages.merge(stage, Duration.ofNanos(now - lastNanos), Duration::plus);
        lastNanos = now;
    }

    /** Runs a stage, and puts its time down even if it ends in a refusal. */
    <T> T time(String stage, Supplier<T> work) {
        try {
            return work.get();
        } finally {
            lap(stage);
        }
    }

    Map<String, Duration> stages() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(stages));
    }
}
