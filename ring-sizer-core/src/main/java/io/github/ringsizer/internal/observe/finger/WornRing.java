package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observe.finger.trace.Rays;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Unrolled;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Something like a ring on the first segment: a band, straight across the finger from rim to rim, that differs from the
 * skin on both sides of it. Creases are too thin or too like skin for that, and tattoos seldom make an unbroken straight line.
 *
 * @param band the stretch that it covers
 * @param protrudes whether it reaches beyond the finger's outline, which no tattoo does
 */
public record WornRing(Band band, boolean protrudes) {
    /** Where across the finger it looks, as shares of the way from the centre line to each side. */
    private static final double[] LANES = {-0.9, -0.7, -0.5, -0.3, -0.1, 0.1, 0.3, 0.5, 0.7, 0.9};

    /** Clear of the edge's blur, and still within the 1.5 mm by which a ring stands out. */
    private static final int OUTSIDE_SAMPLES = 3;

    /** The colour distance from bare skin at which a sample is something else. */
    private static final double FOREIGN_DISTANCE = 0.09;

    /** In a noisy photo that distance must also be this many times the usual one from ray to ray. */
    private static final double FOREIGN_PER_NOISE = 2.25;

    /** A ring mirrors the skin beside it, and may match that or a crease in this many lanes. */
    private static final int MOST_MATCHING_LANES = 3;

    /** A ring that lies askew reaches the rim up to this many rays early or late, and bows by up to half that. */
    private static final int MOST_SKEW_RAYS = 6;

    /** The search keeps this many rays, 4 mm, short of the knuckle and its deep creases. */
    private static final int KNUCKLE_CLEARANCE_RAYS = 6;

    /** Lanes follow the outline smoothed over this many rays each way, so that they do not swerve around a ring. */
    private static final int LANE_SMOOTHING_RAYS = 14;

    /** The first rays lie on the palm, short of any ring. */
    private static final int PALM_RAYS = 3;

    static Optional<WornRing> find(Trace trace, double web, double knuckle) {
        Rays rays = trace.rays();
        // A ring that fills the gap between the fingers is itself taken for the web, so the search starts before that.
        int first = Math.max(0, rays.nearestStation(web) - MOST_SKEW_RAYS);
        int last = rays.nearestStation(knuckle) - KNUCKLE_CLEARANCE_RAYS;
        // The usual colour comes from twice the segment, so that even a wide band is the minority.
        int seen = Math.min(rays.stations(), 2 * rays.nearestStation(knuckle) + 1);
        double[] outline = Stats.smooth(trace.path(), LANE_SMOOTHING_RAYS);
        boolean[][] foreign = new boolean[LANES.length][];
        Arrays.setAll(foreign, lane -> foreign(trace.view(), outline, LANES[lane], seen));
        int[] covered = IntStream.rangeClosed(first, last)
                .filter(station -> isCrossed(foreign, station))
                .toArray();
        if (covered.length == 0) {
            return Optional.empty();
        }
        boolean protrudes = Arrays.stream(Side.values())
                .allMatch(side -> standsOut(trace, side, covered[0], covered[covered.length - 1]));
        Band band = new Band(
                rays.frame(), rays.along(covered[0] - 1), rays.along(covered[covered.length - 1] + 2), rays.width());
        return Optional.of(new WornRing(band, protrudes));
    }

    /** Whether the band's colour goes on just outside the outline, where the table shows further up the finger. */
    private static boolean standsOut(Trace trace, Side side, int first, int last) {
        Rays rays = trace.rays();
        int beyond = rays.ray(side, Math.min(rays.stations() - 1, last + MOST_SKEW_RAYS));
        int outline = (int) Math.round(Math.min(trace.path()[beyond], Rays.LENGTH - 1 - OUTSIDE_SAMPLES));
        float[] table = trace.view().colour(beyond, outline + OUTSIDE_SAMPLES);
        return IntStream.rangeClosed(first, last)
                .map(station -> rays.ray(side, station))
                .anyMatch(ray -> {
                    float[] outside = trace.view().colour(ray, outline + OUTSIDE_SAMPLES);
                    float[] inside = trace.view().colour(ray, Math.max(0, outline - OUTSIDE_SAMPLES));
                    return Unrolled.distance(outside, table)
                            > Math.max(FOREIGN_DISTANCE, Unrolled.distance(outside, inside));
                });
    }

    private static boolean isCrossed(boolean[][] foreign, int station) {
        for (int skew = -MOST_SKEW_RAYS; skew <= MOST_SKEW_RAYS; skew++) {
            for (int bow = -MOST_SKEW_RAYS / 2; bow <= MOST_SKEW_RAYS / 2; bow++) {
                int matching = 0;
                for (int lane = 0; lane < LANES.length && matching <= MOST_MATCHING_LANES; lane++) {
                    int at = station + (int) Math.round((skew + bow * LANES[lane]) * LANES[lane]);
                    // Two rays in a row, 1.3 mm, are wider than a crease.
                    matching += at >= 0 && at + 1 < foreign[lane].length && foreign[lane][at] && foreign[lane][at + 1]
                            ? 0
                            : 1;
                }
                if (matching <= MOST_MATCHING_LANES) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean[] foreign(Unrolled view, double[] outline, double lane, int stations) {
        List<float[]> colours = IntStream.range(0, stations)
                .map(station -> view.rays().ray(lane < 0 ? Side.LEFT : Side.RIGHT, station))
                .mapToObj(ray ->
                        view.colour(ray, (int) Math.min(Rays.LENGTH - 1, Math.round(Math.abs(lane) * outline[ray]))))
                .toList();
        float[] usual = Unrolled.median(colours);
        float[] palm = Unrolled.median(colours.subList(0, Math.min(stations, PALM_RAYS)));
        double[] distances = colours.stream()
                .mapToDouble(colour -> BareSkin.distance(colour, usual, palm))
                .toArray();
        double noise = Stats.median(IntStream.range(1, stations)
                .mapToDouble(i -> Unrolled.distance(colours.get(i - 1), colours.get(i)))
                .toArray());
        double limit = Math.max(FOREIGN_DISTANCE, FOREIGN_PER_NOISE * noise);
        boolean[] foreign = new boolean[distances.length];
        for (int i = 0; i < foreign.length; i++) {
            foreign[i] = distances[i] > limit;
        }
        return foreign;
    }
}
