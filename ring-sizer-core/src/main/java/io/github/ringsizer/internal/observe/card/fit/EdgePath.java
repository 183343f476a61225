package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;

/**
 * The path of an edge through a strip, in rows: a line plus a slight parabolic bow. The bow has zero mean along
 * the side, so {@code middle} and {@code rise} alone are the best straight line.
 *
 * @param middle the line's row at the middle of the side
 * @param rise the line's change in row from the middle to the last stretch
 * @param bow how far the ends curve beyond the line
 * @param scatter the standard deviation of the stretches' edges about the path
 */
record EdgePath(double middle, double rise, double bow, double scatter) {
    private static final int ROUNDS = 5;

    /** The cut-off of Tukey's biweight, in standard deviations. */
    private static final double OUTLIER_SIGMAS = 4;

    /** A ridge penalty on the bow, relative to the total weight: half a side cannot tell a bow from a slope. */
    private static final double BOW_STIFFNESS = 0.03;

    /** Keeps the slope defined when a single stretch carries all the weight. */
    private static final double RISE_STIFFNESS = 1e-4;

    double at(int stretch) {
        double position = SideStrip.position(stretch);
        return middle + rise * position + bow * bend(position);
    }

    EdgePath shifted(double rows) {
        return new EdgePath(middle + rows, rise, bow, scatter);
    }

    /** Refits by iteratively reweighted least squares, starting from this path. Edges of weight 0 are ignored. */
    EdgePath refitted(double[] rows, double[] weights, double minScatter) {
        EdgePath path = this;
        for (int round = 0; round < ROUNDS; round++) {
            double spread = Math.max(minScatter, path.scatterOf(rows, weights));
            double[] robust = new double[SideStrip.STRETCHES];
            for (int i = 0; i < robust.length; i++) {
                double off = (rows[i] - path.at(i)) / (OUTLIER_SIGMAS * spread);
                robust[i] = Math.abs(off) < 1 ? weights[i] * (1 - off * off) * (1 - off * off) : 0;
            }
            path = path.solved(rows, robust);
        }
        return new EdgePath(path.middle, path.rise, path.bow, path.scatterOf(rows, weights));
    }

    private double scatterOf(double[] rows, double[] weights) {
        double[] offsets = new double[SideStrip.STRETCHES];
        int count = 0;
        for (int i = 0; i < offsets.length; i++) {
            if (weights[i] > 0) {
                offsets[count++] = Math.abs(rows[i] - at(i));
            }
        }
        return count == 0 ? 0 : Stats.MAD_TO_SIGMA * Stats.median(Arrays.copyOf(offsets, count));
    }

    private EdgePath solved(double[] rows, double[] weights) {
        double total = 0;
        double meanPosition = 0;
        double meanBend = 0;
        double meanRow = 0;
        for (int i = 0; i < rows.length; i++) {
            total += weights[i];
            meanPosition += weights[i] * SideStrip.position(i);
            meanBend += weights[i] * bend(SideStrip.position(i));
            meanRow += weights[i] * rows[i];
        }
        if (!(total > 0)) {
            return this;
        }
        double pp = RISE_STIFFNESS * total;
        double bb = BOW_STIFFNESS * total;
        double pb = 0;
        double pr = 0;
        double br = 0;
        for (int i = 0; i < rows.length; i++) {
            double position = SideStrip.position(i) - meanPosition / total;
            double bend = bend(SideStrip.position(i)) - meanBend / total;
            pp += weights[i] * position * position;
            pb += weights[i] * position * bend;
            bb += weights[i] * bend * bend;
            pr += weights[i] * position * rows[i];
            br += weights[i] * bend * rows[i];
        }
        double newRise = (pr * bb - br * pb) / (pp * bb - pb * pb);
        double newBow = (br * pp - pr * pb) / (pp * bb - pb * pb);
        return new EdgePath((meanRow - newRise * meanPosition - newBow * meanBend) / total, newRise, newBow, scatter);
    }

    private static double bend(double position) {
        double meanSquare = (SideStrip.STRETCHES + 1) / (3.0 * (SideStrip.STRETCHES - 1));
        return (position * position - meanSquare) / (1 - meanSquare);
    }
}
