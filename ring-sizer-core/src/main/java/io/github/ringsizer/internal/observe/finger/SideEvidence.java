package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.Rays;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the pixels say about the two sides of a stretch of finger.
 *
 * @param distinctness how well the fainter side stands out from the skin's texture, from 0 to 1
 * @param ambiguityPx the standard deviation of the width that comes from rival outlines, such as a shadow's edge
 * @param touching whether a neighbouring finger lies against a side
 */
public record SideEvidence(double distinctness, double ambiguityPx, boolean touching) {
    /** Outlines nearer than this to the chosen one, in samples, are the same edge. */
    private static final int SAME_EDGE_SAMPLES = 2;

    /** The mean score by which one outline must beat another to be e times as likely. */
    private static final double SOFTNESS = 0.08;

    /** The neighbour's skin begins within this many samples, 2.3 mm, of the dark crease where they touch. */
    private static final int TOUCHING_GAP_SAMPLES = 7;

    /** A touching neighbour's bones lie half its width away, give or take their own error. */
    private static final double TOUCHING_BONE_WIDTHS = 0.8;

    /** Below this skinness, a sample is no blend of skin and table. */
    private static final double CLEARLY_TABLE = -0.5;

    /** A gap is at least this many samples wide, 1 mm, of which one may be a blend. Less may be a black crease. */
    private static final int LEAST_GAP_SAMPLES = 3;

    /** A gap ends at the neighbour's own edge, at least this distinct. Out of a crease, skin brightens gradually. */
    private static final double FAR_EDGE_DISTINCTNESS = 0.7;

    static SideEvidence of(Trace trace, Skeleton skeleton, Finger finger, int first, int last) {
        int[] left = rays(trace, Side.LEFT, first, last);
        int[] right = rays(trace, Side.RIGHT, first, last);
        boolean touching = skeleton.neighbours(finger).stream().anyMatch(neighbour -> {
            Side side = Side.of(trace.rays().frame(), skeleton.joints(neighbour).get(0));
            return touches(trace, side == Side.LEFT ? left : right, skeleton, neighbour);
        });
        return new SideEvidence(
                Math.min(distinctness(trace, left), distinctness(trace, right)),
                Stats.inQuadrature(ambiguity(trace, left), ambiguity(trace, right))
                        * trace.rays().step(),
                touching);
    }

    private static int[] rays(Trace trace, Side side, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .map(station -> trace.rays().ray(side, station))
                .toArray();
    }

    private static double distinctness(Trace trace, int[] rays) {
        return Stats.mean(Arrays.stream(rays).mapToDouble(trace::edge).toArray());
    }

    /** The spread, in samples, of rival edges parallel to the chosen one, each weighted by its score. */
    private static double ambiguity(Trace trace, int[] rays) {
        double chosen = meanScore(trace, rays, 0);
        double weights = 1;
        double squares = 0;
        for (int shift = -Rays.LENGTH / 2; shift <= Rays.LENGTH / 2; shift++) {
            double score = meanScore(trace, rays, shift);
            boolean isPeak = score > meanScore(trace, rays, shift - 1) && score >= meanScore(trace, rays, shift + 1);
            if (isPeak && Math.abs(shift) > SAME_EDGE_SAMPLES) {
                double weight = Math.exp((score - chosen) / SOFTNESS);
                weights += weight;
                squares += weight * shift * shift;
            }
        }
        return Math.sqrt(squares / weights);
    }

    private static double meanScore(Trace trace, int[] rays, int shift) {
        double sum = 0;
        for (int ray : rays) {
            sum += trace.scoreOutside(ray, shift);
        }
        return sum / rays.length;
    }

    private static boolean touches(Trace trace, int[] rays, Skeleton skeleton, Finger neighbour) {
        long against = Arrays.stream(rays)
                .filter(ray -> skeleton.widthsFrom(neighbour, trace.point(ray)) < TOUCHING_BONE_WIDTHS)
                .filter(ray -> trace.skinnessOutside(ray, TOUCHING_GAP_SAMPLES) > 0)
                .filter(ray -> !showsTable(trace, ray))
                .count();
        return 2 * against > rays.length;
    }

    private static boolean showsTable(Trace trace, int ray) {
        return samplesBelow(trace, ray, 0) >= LEAST_GAP_SAMPLES
                && samplesBelow(trace, ray, CLEARLY_TABLE) >= LEAST_GAP_SAMPLES - 1
                && IntStream.rangeClosed(LEAST_GAP_SAMPLES, TOUCHING_GAP_SAMPLES)
                        .anyMatch(out -> trace.edgeOutside(ray, out) > FAR_EDGE_DISTINCTNESS);
    }

    private static long samplesBelow(Trace trace, int ray, double skinness) {
        return IntStream.range(0, TOUCHING_GAP_SAMPLES)
                .filter(out -> trace.skinnessOutside(ray, out) < skinness)
                .count();
    }
}
