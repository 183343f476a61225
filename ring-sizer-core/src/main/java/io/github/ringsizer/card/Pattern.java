package io.github.ringsizer.card;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;

/** Tells an outline made of a table's own lines, which run on far past its corners, from a card's, which end there. */
final class Pattern {
    /** A side is followed between these distances past each corner, and compared with itself this far within them. */
    private static final double NEAR_MM = 3;

    private static final double FAR_MM = 18;

    private static final double STEP_MM = 0.3;

    /** Rows either way, which allow for the line's own error. */
    private static final int REACH = 4;

    /** A line runs on if it keeps this share of its contrast. */
    private static final double SAME_CONTRAST = 0.6;

    private Pattern() {}

    /** Of the sides' ends that are in the frame, the share that runs on. */
    static double shareRunningOn(Photo photo, Quad quad) {
        int seen = 0;
        int runningOn = 0;
        for (int side = 0; side < 4; side++) {
            double length = Quad.sideMm(side);
            double own = contrast(photo, quad, side, NEAR_MM, length - NEAR_MM);
            for (double from : new double[] {-FAR_MM, length + NEAR_MM}) {
                double to = from + FAR_MM - NEAR_MM;
                if (photo.contains(quad.at(side, from, 0)) && photo.contains(quad.at(side, to, 0))) {
                    seen++;
                    runningOn += contrast(photo, quad, side, from, to) > SAME_CONTRAST * own ? 1 : 0;
                }
            }
        }
        return (double) runningOn / Math.max(1, seen);
    }

    /** The median contrast along a part of a side's line, on the row where that is greatest. */
    private static double contrast(Photo photo, Quad quad, int side, double fromMm, double toMm) {
        double step = Math.max(STEP_MM * quad.pixelsPerMmAcross(side), photo.finestStep());
        Strip strip = new Strip(photo, quad.at(side, fromMm, 0), quad.at(side, toMm, 0), step, REACH, REACH, 1);
        double[][] contrasts = new double[Strip.STRETCHES][];
        Arrays.setAll(contrasts, i -> Strip.contrast(strip.coded(i), 1));
        double most = 0;
        double[] along = new double[Strip.STRETCHES];
        for (int row = 0; row < strip.rows(); row++) {
            for (int i = 0; i < along.length; i++) {
                along[i] = contrasts[i][row];
            }
            most = Math.max(most, Stats.median(along));
        }
        return most;
    }
}
