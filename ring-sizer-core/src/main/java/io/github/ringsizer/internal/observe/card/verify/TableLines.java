package io.github.ringsizer.internal.observe.card.verify;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.card.fit.SideStrip;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;

/** Tells an outline made of a table's own lines, which run on far past its corners, from a card's, which end there. */
final class TableLines {
    /** A side's contrast is sampled between these distances past each corner, and compared with that along the side. */
    private static final double NEAR_MM = 3;

    private static final double FAR_MM = 18;

    private static final double STEP_MM = 0.3;

    /** Rows either way, which allow for the line's own error. */
    private static final int REACH = 4;

    /** A line runs on if it keeps this share of its contrast. */
    private static final double SAME_CONTRAST = 0.7;

    private TableLines() {}

    /** The fraction of the sides' visible ends where the edge continues past the corner. */
    static double shareRunningOn(Photo photo, Quad quad) {
        int seen = 0;
        int runningOn = 0;
        for (int side = 0; side < 4; side++) {
            double length = quad.sideMm(side);
            double step = Math.max(STEP_MM * quad.pixelsPerMmAcross(side), photo.finestStep());
            double own = contrast(photo, quad.at(side, NEAR_MM, 0), quad.at(side, length - NEAR_MM, 0), step);
            for (double from : new double[] {-FAR_MM, length + NEAR_MM}) {
                double to = from + FAR_MM - NEAR_MM;
                Point start = inFrame(photo, quad.at(side, to, 0), quad.at(side, from, 0));
                Point end = inFrame(photo, quad.at(side, from, 0), quad.at(side, to, 0));
                if (photo.contains(start) && photo.contains(end) && start.distanceTo(end) > 1) {
                    seen++;
                    runningOn += contrast(photo, start, end, step) > SAME_CONTRAST * own ? 1 : 0;
                }
            }
        }
        return (double) runningOn / Math.max(1, seen);
    }

    /** {@code point}, or if that is out of the frame, the place three quarters of the way from it to {@code other}. */
    private static Point inFrame(Photo photo, Point other, Point point) {
        return photo.contains(point) ? point : point.toward(other, 0.75);
    }

    /** The median contrast along a line, on the row where that is greatest. */
    private static double contrast(Photo photo, Point from, Point to, double step) {
        SideStrip strip = new SideStrip(photo, from, to, step, REACH, REACH, 1);
        double[][] contrasts = new double[SideStrip.STRETCHES][];
        Arrays.setAll(contrasts, i -> SideStrip.contrast(strip.coded(i), 1));
        double most = 0;
        double[] along = new double[SideStrip.STRETCHES];
        for (int row = 0; row < strip.rows(); row++) {
            for (int i = 0; i < along.length; i++) {
                along[i] = contrasts[i][row];
            }
            most = Math.max(most, Stats.median(along));
        }
        return most;
    }
}
