package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Where a finger becomes free on both sides.
 *
 * @param error the standard deviation of the row
 */
public record Web(double row, double error) {
    /** How far webs stray from where the landmarks suggest, as a share of the first segment. */
    private static final double PRIOR_SPREAD = 0.15;

    /**
     * How much nearer the tip one of a finger's two webs can lie than the other. One that seems farther is hidden by a neighbour. The
     * middle finger's are about level, and the little finger's lies lower.
     */
    private static final double MIDDLE_STEP_WIDTHS = 0.25;

    private static final double RING_STEP_WIDTHS = 0.8;

    /** The network marks a web on the finger's side, and the side is known only from the web on, so two rounds are made. */
    static Web find(EdgeMaps maps, Strip strip, Skeleton hand, Finger finger) {
        int knuckle = (int) Stats.clamp(strip.rowAt(hand.joints(finger).get(1)), 1, Strip.ROWS - 1);
        Web web = new Web((Skeleton.WEB_SHARE + PRIOR_SPREAD) * knuckle, 0);
        for (int round = 0; round < 2; round++) {
            int first = Math.min((int) web.row + 1, knuckle);
            List<Web> webs = hand.neighbours(finger).stream()
                    .map(neighbour -> {
                        Side side =
                                Side.of(strip.frame(), hand.joints(neighbour).get(0));
                        SidePath path = new SidePath(maps, side, first, knuckle);
                        // A folded neighbour hides the web, which leaves the prior.
                        return posterior(
                                row -> hand.isCurled(neighbour)
                                        ? 0
                                        : maps.logit(Layer.web(side), row, path.column(row)),
                                knuckle);
                    })
                    .sorted(Comparator.comparingDouble(Web::row))
                    .toList();
            Web last = webs.get(webs.size() - 1);
            double step = (finger == Finger.MIDDLE ? MIDDLE_STEP_WIDTHS : RING_STEP_WIDTHS)
                    * hand.expectedWidth(finger)
                    / strip.rowStep();
            web = new Web(Math.min(last.row, webs.get(0).row + step), last.error);
        }
        return web;
    }

    /** The network's chances times the landmarks' prior. */
    private static Web posterior(IntToDoubleFunction logit, double knuckle) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < Strip.ROWS; row++) {
            double stray = (row / knuckle - Skeleton.WEB_SHARE) / PRIOR_SPREAD;
            double odds = Math.exp(logit.applyAsDouble(row) - stray * stray / 2);
            total += odds;
            sum += odds * row;
            squares += odds * row * row;
        }
        double mean = sum / total;
        return new Web(mean, Math.sqrt(Math.max(0, squares / total - mean * mean)));
    }
}
