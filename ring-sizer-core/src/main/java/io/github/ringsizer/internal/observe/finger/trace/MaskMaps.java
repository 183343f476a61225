package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts a plug-in's mask in place of the network's outline. What the network saw worn on the finger stays. */
final class MaskMaps {
    /** The logit of a certainty. */
    private static final double SURE = 30;

    /** The bones miss a finger by at most this many columns, a third of a width. */
    private static final int OFF_CENTRE_COLUMNS = Strip.COLUMNS_PER_WIDTH / 3;

    private MaskMaps() {}

    static void overwrite(EdgeMaps maps, Strip strip, Mask mask) {
        Set<Side> open = EnumSet.noneOf(Side.class);
        for (int row = Strip.ROWS - 1; row >= 0; row--) {
            int level = row;
            double[] coverage = IntStream.range(0, Strip.COLUMNS)
                    .mapToDouble(column -> mask.at(strip.point(level, column)))
                    .toArray();
            OptionalInt inside = IntStream.range(0, 2 * OFF_CENTRE_COLUMNS)
                    .map(i -> Strip.COLUMNS / 2 + (i % 2 == 0 ? i : -i - 1) / 2)
                    .filter(column -> coverage[column] >= 0.5)
                    .findFirst();
            maps.set(Layer.HAND, row, column -> SURE * (2 * coverage[column] - 1));
            maps.set(Layer.FINGER, row, column -> inside.isPresent() ? SURE : -SURE);
            for (Side side : Side.values()) {
                double edge = inside.isPresent() ? crossing(coverage, inside.getAsInt(), side.sign()) : Double.NaN;
                boolean closes = Double.isNaN(edge) && open.remove(side);
                maps.set(Layer.web(side), row, column -> closes ? SURE : 0);
                // The two columns beside the edge share it, so that their mean is exact.
                maps.set(
                        Layer.edge(side),
                        row,
                        column -> Math.abs(column - edge) < 1 ? Math.log1p(-Math.abs(column - edge)) : -SURE);
                if (!Double.isNaN(edge)) {
                    open.add(side);
                }
            }
        }
    }

    /** Where the coverage first falls below one half; NaN if it does not within the strip. */
    private static double crossing(double[] coverage, int from, int outward) {
        for (int column = from + outward; column >= 0 && column < coverage.length; column += outward) {
            if (coverage[column] < 0.5) {
                return column - outward * (0.5 - coverage[column]) / (coverage[column - outward] - coverage[column]);
            }
        }
        return Double.NaN;
    }
}
