package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the edge network says about the two sides of a stretch of finger.
 *
 * @param leftPx the standard deviation of the left edge, from how widely the network spreads its chances
 * @param touching whether a neighbouring finger lies against a side
 */
public record SideEvidence(double leftPx, double rightPx, boolean touching) {
    /** A neighbour is looked for over this many columns beside the edge, 2.3 mm. */
    private static final int BESIDE_COLUMNS = 7;

    /** It touches if fewer of them show the table: about 0.8 mm, which may be a black crease. */
    private static final double MIN_GAP_COLUMNS = 2.5;

    static SideEvidence of(Trace trace, Band band) {

        boolean touching = Arrays.stream(Side.values())
                .anyMatch(side -> Stats.median(trace.rows(band)
                                .mapToDouble(row -> gap(trace, side, row))
                                .toArray())
                        < MIN_GAP_COLUMNS);
        return new SideEvidence(error(trace, Side.LEFT, band), error(trace, Side.RIGHT, band), touching);
    }

    private static double error(Trace trace, Side side, Band band) {
        return Math.sqrt(Stats.mean(
                        trace.rows(band).mapToDouble(trace.side(side)::variance).toArray()))
                * trace.strip().columnStep();
    }

    /** How many of the columns beside the edge show no hand. */
    private static double gap(Trace trace, Side side, int row) {
        return IntStream.range(0, BESIDE_COLUMNS)
                .mapToDouble(out -> 1
                        - trace.maps()
                                .chance(
                                        EdgeMaps.Layer.HAND,
                                        row,
                                        trace.side(side).scoredColumn(row) + side.sign() * (out + 0.5)))
                .sum();
    }
}
