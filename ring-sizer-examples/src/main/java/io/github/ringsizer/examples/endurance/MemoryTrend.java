package io.github.ringsizer.examples.endurance;

import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.Pointer;

/**
 * Resident memory early and late in a run, in MiB.
 *
 * @param early the median over the run's second fifth; the first is warm-up
 * @param late the median over its last fifth
 */
public record MemoryTrend(double early, double late) {
    public static final int MIN_STEPS = 5;

    /** The allocator and the JIT move resident memory by a few per cent with no leak. */
    private static final double LEVEL_WITHIN = 0.10;

    public static MemoryTrend of(int steps, boolean parallel, IntConsumer step) {
        double[] medians = new double[MIN_STEPS];
        for (int fifth = 0; fifth < medians.length; fifth++) {
            IntStream indices = IntStream.range(fifth * steps / medians.length, (fifth + 1) * steps / medians.length);
            long[] resident = (parallel ? indices.parallel() : indices)
                    .mapToLong(index -> {
                        step.accept(index);
                        return Pointer.physicalBytes();
                    })
                    .sorted()
                    .toArray();
            medians[fifth] = resident[resident.length / 2] / (double) (1 << 20);
        }
        return new MemoryTrend(medians[1], medians[medians.length - 1]);
    }

    public boolean isLevel() {
        return late <= early * (1 + LEVEL_WITHIN);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.0f MiB after warm-up, %.0f MiB at the end (%+.1f%%): %s",
                early,
                late,
                100 * (late / early - 1),
                isLevel() ? "level" : "GROWING");
    }
}
