package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.Rays;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Tracer;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a finger becomes free on both sides.
 *
 * @param along its distance from the base knuckle along the rays' frame
 * @param error the standard deviation of that, in pixels
 */
record Web(double along, double error) {
    /** How well a web is known, in widths: a millimetre where it is seen, and three where the landmarks estimate it. */
    private static final double SEEN_ERROR_WIDTHS = 0.06;

    static final double ESTIMATED_ERROR_WIDTHS = 0.16;

    /** A gap that ends this far toward the middle knuckle puts the zone on it, so it is checked. */
    private static final double SUSPECT_SHARE = 0.58;

    /**
     * A web is round, and its gap is broader than this many widths over the last 5 mm. A narrower wedge only shows where
     * one finger passes in front of the other.
     */
    private static final double WEDGE_WIDTHS = 0.11;

    private static final int WEDGE_RAYS = 7;

    /** Two fingers see the same web up to this many widths apart; from twice that on, one has not seen it at all. */
    private static final double SAME_WEB_WIDTHS = 0.12;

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

    static Web find(Traces traces, Finger finger) {
        List<Web> webs = traces.hand().neighbours(finger).stream()
                .map(neighbour -> beside(traces, finger, neighbour))
                .toList();
        return new Web(
                webs.stream().mapToDouble(Web::along).max().orElseThrow(),
                webs.stream().mapToDouble(Web::error).max().orElseThrow());
    }

    private static Web beside(Traces traces, Finger finger, Finger neighbour) {
        Trace trace = traces.of(finger);
        Skeleton skeleton = traces.hand();
        Line frame = trace.rays().frame();
        double knuckle = frame.along(skeleton.joints(finger).get(1));
        double width = skeleton.expectedWidth(finger);
        // A folded neighbour stands up beside the web and hides it.
        Optional<Point> own =
                skeleton.isCurled(neighbour) ? Optional.empty() : gapEnd(trace, skeleton, finger, neighbour);
        Web hidden = new Web(Skeleton.WEB_SHARE * knuckle, ESTIMATED_ERROR_WIDTHS * width);
        if (own.isEmpty()) {
            return hidden;
        }
        double along = frame.along(own.get());
        if (along < SUSPECT_SHARE * knuckle) {
            return new Web(along, SEEN_ERROR_WIDTHS * width);
        }
        // A dark flank can close a gap early, but nothing opens one: the deeper end is the web.
        double deeper = gapEnd(traces.of(neighbour), skeleton, neighbour, finger)
                .map(end -> along - frame.along(end))
                .orElse(0.0);
        if (deeper < 2 * SAME_WEB_WIDTHS * width && breadth(trace, Side.of(frame, own.get()), along) < WEDGE_WIDTHS) {
            return hidden;
        }
        double shift = deeper * Stats.ramp(deeper / width, SAME_WEB_WIDTHS, 2 * SAME_WEB_WIDTHS);
        return new Web(along - shift, Math.hypot(SEEN_ERROR_WIDTHS * width, shift / 2));
    }

    /** The gap's mean breadth, in widths, over a stretch before its end. */
    private static double breadth(Trace trace, Side side, double end) {
        Rays rays = trace.rays();
        int open = 0;
        int first = rays.nearestStation(end);
        int last = Math.min(rays.stations() - 1, first + WEDGE_RAYS);
        for (int station = first; station <= last; station++) {
            for (int out = GAP_FROM_SAMPLES; out < GAP_TO_SAMPLES; out++) {
                open += trace.skinnessOutside(rays.ray(side, station), out) < 0 ? 1 : 0;
            }
        }
        return open * rays.step() / rays.width() / (last - first + 1);
    }

    /** The point of a finger's outline at which the gap to a neighbour ends. */
    private static Optional<Point> gapEnd(Trace trace, Skeleton skeleton, Finger finger, Finger neighbour) {
        Line frame = trace.rays().frame();
        Side side = Side.of(frame, skeleton.joints(neighbour).get(0));
        return gapEnd(trace, side, frame.along(skeleton.joints(finger).get(1))).stream()
                .mapToObj(along -> frame.at(
                        along,
                        Stats.interpolate(trace.offsets(side), trace.rays().stationAt(along))))
                .findFirst();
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
