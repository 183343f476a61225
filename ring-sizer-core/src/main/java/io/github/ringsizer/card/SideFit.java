package io.github.ringsizer.card;

import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;

/** Locates one side of the card's face to a fraction of a pixel. */
final class SideFit {
    /** Rows are half a pixel apart, but no closer than this: finer detail is the wear of the edge. */
    private static final double FINEST_STEP_MM = 0.06;

    /** The strip reaches this far either way: past the wall and the shadow, short of most print. */
    private static final double REACH_MM = 2.2;

    /** Rows either way at least, so that a small card's strip still spans the blur. */
    private static final int LEAST_REACH = 16;

    private static final int COLUMNS_PER_STRETCH = 10;

    /** Contrast is taken between rows this far either way, which is about the blur of a sharp photo. */
    private static final int CONTRAST_REACH = 2;

    /** How far from the coarse line a stretch's edge is sought. */
    private static final double SEARCH_MM = 0.45;

    /** The wall and the dark core of the shadow lie within this distance of the face. */
    private static final double RIM_MM = 1.2;

    /** An edge inside the strongest is the face's if it has this share of its contrast; sharpening leaves less. */
    private static final double FACE_EDGE_SHARE = 0.35;

    /** The model is fitted from this far inside the edge to this far outside it. */
    private static final double FIT_INSIDE_MM = 0.7;

    private static final double FIT_OUTSIDE_MM = 1.3;

    /** A shadow narrower than this cannot be told from a shift of the edge. */
    private static final double NARROWEST_SHADOW_MM = 0.25;

    /** Even a hard shadow keeps some light from the room. */
    private static final double DEEPEST_SHADOW = 0.85;

    /** Rows. Pixels and their interpolation blur this much on their own. */
    private static final double LEAST_BLUR = 0.7;

    /** A full shadow must cut the misfit by this share to be believed. */
    private static final double SHADOW_COST = 0.5;

    private static final int SIMPLEX_MOVES = 60;

    /** Rows. Edges this close to the path always count, however well the others agree. */
    private static final double LEAST_SCATTER = 0.15;

    /** A stretch shows the side if its edge lies this close to the path. */
    private static final double ON_COURSE_MM = 0.2;

    private final Strip strip;
    private final double step;
    private final double rowsPerMm;
    private final int reach;
    private final double[][] contrasts = new double[Strip.STRETCHES][];
    private final float[][] profiles = new float[Strip.STRETCHES][];

    /**
     * A fitted side.
     *
     * @param line the best straight line through it
     * @param seen the share of its length that shows an edge on that line
     * @param errorPx the standard deviation of the line's position at the corners
     */
    record Side(Line line, double seen, double errorPx) {}

    private record Fit(EdgeModel model, double shift) {}

    private SideFit(Photo photo, Quad quad, int side) {
        double pixelsPerMm = quad.pixelsPerMmAcross(side);
        step = Math.max(photo.finestStep() / 2, FINEST_STEP_MM * pixelsPerMm);
        rowsPerMm = pixelsPerMm / step;
        reach = rows(REACH_MM, LEAST_REACH);
        strip = new Strip(photo, quad, side, step, reach, reach, COLUMNS_PER_STRETCH);
        for (int i = 0; i < Strip.STRETCHES; i++) {
            contrasts[i] = Strip.contrast(strip.coded(i), CONTRAST_REACH);
            profiles[i] = strip.linear(i);
        }
    }

    static Side of(Photo photo, Quad quad, int side) {
        return new SideFit(photo, quad, side).locate();
    }

    private Side locate() {
        Course steepest = followSteepest(new Course(reach, 0, 0, 0), rows(SEARCH_MM, 3));
        Course course = followSteepest(steepest.shifted(faceEdgeOffset(steepest)), 2);
        double start = course.middle();
        double[] edges = new double[Strip.STRETCHES];
        double[] weights = new double[Strip.STRETCHES];
        for (int pass = 0; pass < 2; pass++) {
            Fit fit = fitModel(meanProfile(course));
            course = course.shifted(fit.shift());
            for (int i = 0; i < Strip.STRETCHES; i++) {
                if (strip.isInFrame(i)) {
                    matchModel(i, fit.model(), course.at(i), edges, weights);
                }
            }
            capAtMedian(weights);
            course = course.refitted(edges, weights, LEAST_SCATTER);
        }
        int seen = 0;
        for (int i = 0; i < Strip.STRETCHES; i++) {
            seen += weights[i] > 0 && Math.abs(edges[i] - course.at(i)) < Math.max(1.5, ON_COURSE_MM * rowsPerMm)
                    ? 1
                    : 0;
        }
        double error = Stats.inQuadrature(
                2 * course.scatter() / Math.sqrt(Math.max(1, seen)),
                course.bow() / 2,
                (course.middle() - start) / 3,
                0.25);
        Line line = strip.line(course.middle() - course.rise(), course.middle() + course.rise());
        return new Side(line, (double) seen / Strip.STRETCHES, error * step);
    }

    private int rows(double millimetres, int least) {
        return Math.max(least, (int) Math.round(millimetres * rowsPerMm));
    }

    /** The path through each stretch's strongest contrast within {@code search} rows of {@code near}. */
    private Course followSteepest(Course near, int search) {
        double[] edges = new double[Strip.STRETCHES];
        double[] weights = new double[Strip.STRETCHES];
        for (int i = 0; i < Strip.STRETCHES; i++) {
            double[] contrast = contrasts[i];
            int centre = (int) Math.round(near.at(i));
            int last = Math.min(strip.rows() - 2, centre + search);
            for (int row = Math.max(1, centre - search); row <= last && strip.isInFrame(i); row++) {
                if (isPeak(contrast, row) && contrast[row] > weights[i]) {
                    weights[i] = contrast[row];
                    edges[i] = row + Stats.peakOffset(contrast[row - 1], contrast[row], contrast[row + 1]);
                }
            }
        }
        capAtMedian(weights);
        return near.refitted(edges, weights, LEAST_SCATTER);
    }

    /** Rows from a path to the innermost strong edge beside it: the wall and the shadow lie outside the face. */
    private int faceEdgeOffset(Course course) {
        int rim = rows(RIM_MM, 5);
        double[] typical = new double[2 * rim + 3];
        double[] along = new double[Strip.STRETCHES];
        double strongest = 0;
        for (int row = 0; row < typical.length; row++) {
            for (int i = 0; i < Strip.STRETCHES; i++) {
                along[i] = Stats.interpolate(contrasts[i], course.at(i) + row - rim - 1);
            }
            typical[row] = Stats.median(along);
            strongest = Math.max(strongest, typical[row]);
        }
        for (int row = 1; row < typical.length - 1; row++) {
            if (isPeak(typical, row) && typical[row] >= FACE_EDGE_SHARE * strongest) {
                return row - rim - 1;
            }
        }
        return 0;
    }

    /** The stretches' profiles averaged with their edges aligned on the strip's middle row. */
    private float[] meanProfile(Course course) {
        float[] mean = new float[3 * strip.rows()];
        for (int i = 0; i < Strip.STRETCHES; i++) {
            double offset = course.at(i) - reach;
            for (int row = 0; row < strip.rows() && strip.isInFrame(i); row++) {
                double source = Stats.clamp(row + offset, 0, strip.rows() - 1);
                int below = Math.min((int) source, strip.rows() - 2);
                float above = (float) (source - below);
                for (int channel = 0; channel < 3; channel++) {
                    mean[3 * row + channel] += (1 - above) * profiles[i][3 * below + channel]
                            + above * profiles[i][3 * below + 3 + channel];
                }
            }
        }
        return mean;
    }

    private Fit fitModel(float[] profile) {
        int from = reach - rows(FIT_INSIDE_MM, 8);
        int to = reach + rows(FIT_OUTSIDE_MM, 11);
        double[] best = Simplex.minimise(
                p -> model(p).misfit(profile, from, to, reach + shift(p)) * (1 + SHADOW_COST * model(p).shadowDepth()),
                new double[] {0, 2, 0.2, 0.5 * rowsPerMm},
                new double[] {0.7, 0.5, 0.2, 0.2 * rowsPerMm},
                SIMPLEX_MOVES);
        return new Fit(model(best), shift(best));
    }

    private double shift(double[] parameters) {
        double most = rows(SEARCH_MM, 4);
        return Stats.clamp(parameters[0], -most, most);
    }

    private EdgeModel model(double[] parameters) {
        return new EdgeModel(
                LEAST_BLUR + Math.abs(parameters[1] - LEAST_BLUR),
                Math.min(DEEPEST_SHADOW, Math.abs(parameters[2])),
                NARROWEST_SHADOW_MM * rowsPerMm + Math.abs(parameters[3] - NARROWEST_SHADOW_MM * rowsPerMm));
    }

    /** Slides the model along one stretch's profile, and weighs the match by how sharply it fixes the edge. */
    private void matchModel(int stretch, EdgeModel model, double expected, double[] edges, double[] weights) {
        int search = rows(SEARCH_MM / 2, 3);
        int from = Math.max(0, (int) Math.round(expected) - rows(FIT_INSIDE_MM, 8));
        int to = Math.min(strip.rows() - 1, (int) Math.round(expected) + rows(FIT_OUTSIDE_MM / 2, 8));
        double[] misfits = new double[2 * search + 1];
        int best = 0;
        for (int i = 0; i < misfits.length; i++) {
            misfits[i] = model.misfit(profiles[stretch], from, to, expected + i - search);
            best = misfits[i] < misfits[best] ? i : best;
        }
        weights[stretch] = 0;
        if (best > 0 && best < misfits.length - 1) {
            edges[stretch] =
                    expected + best - search + Stats.peakOffset(-misfits[best - 1], -misfits[best], -misfits[best + 1]);
            weights[stretch] = (misfits[best - 1] + misfits[best + 1] - 2 * misfits[best]) / (misfits[best] + 1e-9);
        }
    }

    /** A few stretches of great contrast must not outvote the rest. */
    private static void capAtMedian(double[] weights) {
        double cap = Stats.quantile(weights, 0.6);
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.min(weights[i], cap);
        }
    }

    private static boolean isPeak(double[] values, int index) {
        return values[index] > values[index - 1] && values[index] >= values[index + 1];
    }
}
