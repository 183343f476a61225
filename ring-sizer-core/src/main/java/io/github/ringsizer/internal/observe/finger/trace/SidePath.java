package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One side of a finger: on each row, where the best path runs and how sure the network is of that. */
final class SidePath {
    /** Chances within this many columns of the path, 1 mm, are those of one blurred edge. */
    private static final int SAME_EDGE_COLUMNS = 3;

    /** A rival edge counts up to this many columns away, 4 mm. Beyond lies the noise of the network's logits. */
    private static final int RIVAL_COLUMNS = 12;

    /** The edges' true standard deviation for each unit of the network's mean absolute one, on rendered hands that it has not seen. */
    private static final double DEVIATION_TO_SIGMA = 1.5;

    final Side side;

    private final int firstRow;
    private final double[] columns;
    private final double[] variances;
    private final double[] moves;

    SidePath(EdgeMaps maps, Side side, int firstRow, int lastRow) {
        this.side = side;
        this.firstRow = firstRow;
        float[][] logits = new float[lastRow - firstRow + 1][];
        Arrays.setAll(logits, i -> maps.row(Layer.edge(side), firstRow + i));
        int[] path = BestPath.through(logits);
        columns = new double[path.length];
        variances = new double[path.length];
        moves = new double[path.length];
        for (int i = 0; i < path.length; i++) {
            double mean = expectation(logits[i], path[i], SAME_EDGE_COLUMNS, column -> column);
            // Even a sure edge is shared between the two columns beside it.
            double sharing = 2 * (mean % 1) * (1 - mean % 1);
            double deviation = expectation(logits[i], path[i], RIVAL_COLUMNS, column -> Math.abs(column - mean));
            columns[i] = mean;
            // A mean absolute deviation, unlike a variance, makes little of a slight chance of a far edge.
            variances[i] = Math.pow(DEVIATION_TO_SIGMA * Math.max(0, deviation - sharing), 2);
        }
    }

    /** The edge's column at a fractional row; beyond the path's ends, that of the end. */
    double column(double row) {
        return scoredColumn(row) + Stats.interpolate(moves, row - firstRow);
    }

    /** Where the network put the edge, and so where its other maps have it. */
    double scoredColumn(double row) {
        return Stats.interpolate(columns, row - firstRow);
    }

    /** The variance of that column. */
    double variance(double row) {
        return Stats.interpolate(variances, row - firstRow);
    }

    int firstRow() {
        return firstRow;
    }

    int rows() {
        return columns.length;
    }

    /** Adds so many columns to each row, counted from the first. */
    void move(IntToDoubleFunction byRow) {
        Arrays.setAll(moves, byRow);
    }

    /** The mean of a value under the softmax of the logits near a column. */
    private static double expectation(float[] logits, int centre, int reach, IntToDoubleFunction value) {
        double total = 0;
        double sum = 0;
        for (int column = Math.max(0, centre - reach);
                column <= Math.min(logits.length - 1, centre + reach);
                column++) {
            double odds = Math.exp(logits[column] - logits[centre]);
            total += odds;
            sum += odds * value.applyAsDouble(column);
        }
        return sum / total;
    }
}
