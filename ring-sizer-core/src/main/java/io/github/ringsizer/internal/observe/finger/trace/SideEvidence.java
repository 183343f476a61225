package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the edge network says about the two sides of a stretch of finger.
 *
 * @param leftPx the standard deviation of the left edge, from how widely the network spreads its chances
 * @param leftMeets whether no table shows between the left edge and a neighbouring finger
 */
public record SideEvidence(double leftPx, double rightPx, boolean leftMeets, boolean rightMeets) {
    /** A neighbour is looked for over this many columns beside the edge, 2.3 mm. */
    private static final int BESIDE_COLUMNS = 7;

    /** It touches if fewer of them show the table: about 0.8 mm, which may be a black crease. */
    private static final double MIN_GAP_COLUMNS = 2.5;

    /** Where the map shows fewer, 1.7 mm, the neighbour's own outline is asked too: beside a crease the map is unsure. */
    private static final double NEAR_GAP_COLUMNS = 5;

    /** {@code toNeighbour} gives the columns from a side to the outline of the finger there; it may have to trace that. */
    static SideEvidence of(
            Strip strip, EdgeMaps maps, SidePath left, SidePath right, Band band, ToDoubleFunction<Side> toNeighbour) {
        ToDoubleFunction<SidePath> error = path -> strip.columnStep()
                * Math.sqrt(
                        Stats.mean(strip.rows(band).mapToDouble(path::variance).toArray()));
        Predicate<SidePath> meets = path -> {
            double gap = Stats.median(
                    strip.rows(band).mapToDouble(row -> gap(maps, path, row)).toArray());
            return gap < MIN_GAP_COLUMNS
                    || (gap < NEAR_GAP_COLUMNS && toNeighbour.applyAsDouble(path.side) < MIN_GAP_COLUMNS);
        };
        return new SideEvidence(
                error.applyAsDouble(left), error.applyAsDouble(right), meets.test(left), meets.test(right));
    }

    /** How many of the columns beside the edge show no hand. */
    private static double gap(EdgeMaps maps, SidePath path, int row) {
        return IntStream.range(0, BESIDE_COLUMNS)
                .mapToDouble(out ->
                        1 - maps.chance(Layer.HAND, row, path.scoredColumn(row) + path.side.sign() * (out + 0.5)))
                .sum();
    }
}
