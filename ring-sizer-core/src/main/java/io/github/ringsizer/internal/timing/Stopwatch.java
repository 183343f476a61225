package io.github.ringsizer.internal.timing;

import io.github.ringsizer.hand.Finger;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up the time that each stage of one call takes. It travels beside the values, which hold no times. */
public final class Stopwatch {
    /** The stages, in the order in which they are reported. */
    public enum Stage {
        DECODE,
        CARD,
        HAND,
        SCALE,
        FINGER,
        WIDTH,
        KNUCKLE,
        SIZE
    }

    private final Map<Stage, Duration> shared = new EnumMap<>(Stage.class);
    private final Map<Finger, Stopwatch> fingers = new EnumMap<>(Finger.class);
    private @Nullable Stage running;
    private long startNanos;

    /** The stopwatch for the stages that are one finger's own. */
    public Stopwatch of(Finger finger) {
        return fingers.computeIfAbsent(finger, key -> new Stopwatch());
    }

    /** Ends the stage under way, if any, and starts this one. */
    public void start(Stage stage) {
        stop();
        running = stage;
        startNanos = System.nanoTime();
    }

    public void stop() {
        if (running != null) {
            addSince(startNanos, running);
        }
        running = null;
    }

    public void addSince(long nanos, Stage stage) {
        shared.merge(stage, Duration.ofNanos(System.nanoTime() - nanos), Duration::plus);
    }

    /** The photo's stages, then the finger's, by name. */
    public Map<String, Duration> times(Finger finger) {
        Map<String, Duration> times = new LinkedHashMap<>();
        Stream.of(shared, of(finger).shared)
                .forEach(stages ->
                        stages.forEach((stage, time) -> times.put(stage.name().toLowerCase(Locale.ROOT), time)));
        return Collections.unmodifiableMap(times);
    }
}
