package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a first try's sides would run if they kept to a finger's shape. Where the try leaves this course, around a
 * shadow or into a dark flank, the pixels between the two are in dispute. The second try must not learn their colours as
 * either skin or table, or it would repeat the mistake. The course never becomes an outline itself.
 */
final class Course {
    /** Knuckles and waists take a side this many samples, 1 mm, from a straight line. */
    private static final double LEEWAY_SAMPLES = 3;

    /** No finger is narrower than this share of what its hand's size suggests. */
    private static final double LEAST_WIDTH_SHARE = 0.75;

    private Course() {}

    /** For each ray, the sample nearest the path that is on course. The finger is free from station {@code free} on. */
    static double[] of(Trace trace, int free) {
        Rays rays = trace.rays();
        double[] left = straight(trace, Side.LEFT, free);
        double[] right = straight(trace, Side.RIGHT, free);
        double missing = Rays.SAMPLES_PER_WIDTH - left[free] - right[free];
        if (missing > (1 - LEAST_WIDTH_SHARE) * Rays.SAMPLES_PER_WIDTH) {
            double[] fainter =
                    distinctness(trace, Side.LEFT, free) < distinctness(trace, Side.RIGHT, free) ? left : right;
            Arrays.setAll(fainter, station -> fainter[station] + missing);
        }
        double[] course = trace.path().clone();
        for (Side side : Side.values()) {
            double[] line = side == Side.LEFT ? left : right;
            for (int station = 0; station < line.length; station++) {
                int ray = rays.ray(side, station);
                course[ray] = Stats.clamp(course[ray], line[station] - LEEWAY_SAMPLES, line[station] + LEEWAY_SAMPLES);
            }
        }
        return course;
    }

    /** A line through one side. Its slope is the median of short steps, which a jump does not tilt. */
    private static double[] straight(Trace trace, Side side, int free) {
        Rays rays = trace.rays();
        double[] samples = IntStream.range(free, rays.stations())
                .mapToDouble(station -> trace.path()[rays.ray(side, station)])
                .toArray();
        int span = Math.min(Rays.RAYS_PER_WIDTH / 2, samples.length - 1);
        double slope = Stats.median(IntStream.range(span, samples.length)
                .mapToDouble(i -> (samples[i] - samples[i - span]) / Math.max(1, span))
                .toArray());
        double atFree = Stats.median(IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i] - slope * i)
                .toArray());
        return IntStream.range(0, rays.stations())
                .mapToDouble(station -> atFree + slope * (station - free))
                .toArray();
    }

    private static double distinctness(Trace trace, Side side, int free) {
        return Stats.mean(IntStream.range(free, trace.rays().stations())
                .mapToDouble(station -> trace.edge(trace.rays().ray(side, station)))
                .toArray());
    }
}
