package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.Rays;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Tracer;
import java.util.OptionalDouble;

/**
 * Where a finger becomes free on both sides.
 *
 * @param along its distance from the base knuckle along the rays' frame
 * @param seen false if the gap is hidden and the landmarks gave the estimate
 */
record Web(double along, boolean seen) {

    /** How far webs stray from their typical place, as a standard deviation. */
    private static final double SHARE_SPREAD = 0.15;

    /** The gap is looked for from just outside the outline to a quarter of a width away. */
    private static final int GAP_FROM_SAMPLES = 1;

    private static final int GAP_TO_SAMPLES = 14;

    /** The evidence, in rays, by which one place must beat another to be e times as likely. */
    private static final double SOFTNESS_RAYS = 1;

    /** Below zero, so that a colour like neither skin nor background counts as gap: it is the cleft's deep shadow. */
    private static final double NEUTRAL_OPENNESS = -0.15;

    /** This far from neutral, a ray counts in full, so that a long shadowed cleft outweighs the typical place. */
    private static final double DECISIVE_OPENNESS = 0.3;

    static Web find(Trace trace, Skeleton skeleton, Finger finger) {
        Line frame = trace.rays().frame();
        double knuckle = frame.along(skeleton.joints(finger).get(1));
        double along = Double.NEGATIVE_INFINITY;
        boolean seen = true;
        for (Finger neighbour : skeleton.neighbours(finger)) {
            // A folded neighbour stands up beside the web and hides it.
            OptionalDouble gapEnd = skeleton.isCurled(neighbour)
                    ? OptionalDouble.empty()
                    : gapEnd(trace, Side.of(frame, skeleton.joints(neighbour).get(0)), knuckle);
            seen &= gapEnd.isPresent();
            along = Math.max(along, gapEnd.orElse(Skeleton.WEB_SHARE * knuckle));
        }
        return new Web(along, seen);
    }

    /** The change from skin to background beside the finger. A weighted mean, so that near ties do not make it jump. */
    private static OptionalDouble gapEnd(Trace trace, Side side, double knuckle) {
        Rays rays = trace.rays();
        int last = rays.nearestStation(Tracer.FREE_SHARE * knuckle);
        double[] scores = new double[last + 1];
        double openBeyond = 0;
        int best = last;
        for (int station = last; station >= 0; station--) {
            double stray = (rays.along(station) / knuckle - Skeleton.WEB_SHARE) / SHARE_SPREAD;
            scores[station] = openBeyond - stray * stray / 2;
            best = scores[station] > scores[best] ? station : best;
            openBeyond += Stats.clamp(
                    (openness(trace, rays.ray(side, station)) - NEUTRAL_OPENNESS) / DECISIVE_OPENNESS, -1, 1);
        }
        boolean openAbove = scores[best] > 0;
        if (!openAbove || !trace.isInFrame(rays.ray(side, best))) {
            return OptionalDouble.empty();
        }
        double weights = 0;
        double sum = 0;
        for (int station = 0; station <= last; station++) {
            double weight = Math.exp((scores[station] - scores[best]) / SOFTNESS_RAYS);
            weights += weight;
            sum += weight * rays.along(station + 0.5);
        }
        return OptionalDouble.of(sum / weights);
    }

    private static double openness(Trace trace, int ray) {
        double most = -1;
        for (int out = GAP_FROM_SAMPLES; out < GAP_TO_SAMPLES; out++) {
            most = Math.max(most, -(trace.skinnessOutside(ray, out) + trace.skinnessOutside(ray, out + 1)) / 2);
        }
        return most;
    }
}
