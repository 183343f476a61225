package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Srgb;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.card.fit.ProfileFit.EdgeEstimate;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;

/** Locates one side of the card's face to a fraction of a pixel. */
public final class SideFit {
    /** Rows are half a pixel apart, but no closer than this: finer detail is the wear of the edge. */
    private static final double FINEST_STEP_MM = 0.06;

    /** The strip reaches this far either way: past the wall and the shadow, short of most print. */
    private static final double REACH_MM = 2.2;

    /** Rows either way at least, so that a small card's strip still spans the blur. */
    private static final int MIN_REACH = 16;

    private static final int COLUMNS_PER_STRETCH = 10;

    /** Contrast is taken between rows this far either way, which is about the blur of a sharp photo. */
    private static final int CONTRAST_REACH = 2;

    /** How far from the coarse line the side's middle is sought. */
    private static final double SEARCH_MM = 0.45;

    /** The wall and the dark core of the shadow lie within this distance of the face. */
    private static final double RIM_MM = 1.2;

    /** The wall appears narrower than this at the steepest tilt. */
    private static final double WIDEST_WALL_MM = 0.7;

    /** The model is fitted from this far inside the edge to this far outside it. */
    private static final double FIT_INSIDE_MM = 0.7;

    private static final double FIT_OUTSIDE_MM = 1.1;

    /** In 8-bit levels. A face this bright is saturated, and blooms over its edge. */
    private static final double BURNT_OUT = 254;

    /** The weight of a saturated stretch, which matters only where there is nothing better. */
    private static final double BURNT_OUT_WEIGHT = 0.05;

    /** The least scale of the robust fit, in rows, so that edges this close to the path are always inliers. */
    private static final double MIN_SCATTER = 0.15;

    /** A stretch shows the side if its edge lies this close to the path. */
    private static final double ON_PATH_MM = 0.2;

    /** The full model's path is used if it keeps this fraction of the rough model's inliers. */
    private static final double MIN_KEPT = 0.75;

    /** Rise distances in rows: that of a sharp edge, and that from which the strip is resampled more coarsely. */
    private static final double USUAL_RISE = 6;

    private static final double LONGEST_RISE = 13;

    /** A shadow or a print moves the edge alike over about this many stretches. */
    private static final double CORRELATED_STRETCHES = 8;

    /** The corner error as a fraction of the bow, since a bowed side has no single correct line. */
    private static final double BOW_ERROR = 0.5;

    /** The edge error from unknown tone curves and sharpening, as a fraction of the blur. */
    private static final double BLUR_ERROR = 0.16;

    /** The same for {@link #locateRoughly}, which tries only one hypothesis. */
    private static final double ROUGH_BLUR_ERROR = 0.5;

    /** JPEG's error on a faint edge, in 8-bit levels. It is systematic, so averaging along the side does not help. */
    private static final double CODING_LEVELS = 1.2;

    /** A typical contact shadow: the fraction by which it darkens the table, and its width. */
    private static final double SHADE_DEPTH = 0.1;

    private static final double SHADE_MM = 0.5;

    /** Minimum row counts for a small card: the edge search, the rim, and the fit's span inside and outside. */
    private static final int MIN_SEARCH = 3;

    private static final int MIN_RIM = 5;
    private static final int MIN_INSIDE = 8;
    private static final int MIN_OUTSIDE = 11;

    /** A fit spans at least this many blur sigmas inside the edge, and one more outside. */
    private static final int FIT_SIGMAS = 3;

    /** Weights are capped at this quantile of them all. */
    private static final double WEIGHT_CAP = 0.6;

    private final SideStrip strip;
    private final double step;
    private final double rowsPerMm;
    private final int reach;
    private final double[][] contrasts = new double[SideStrip.STRETCHES][];
    private final float[][] coded = new float[SideStrip.STRETCHES][];
    private final float[][][] linear = new float[SideStrip.STRETCHES][][];
    private final double[] trust = new double[SideStrip.STRETCHES];
    private final EdgePath steepest;

    /**
     * A fitted side.
     *
     * @param line the best straight line through it
     * @param seen the share of its length that shows an edge on that line
     * @param errorPx the standard deviation of the line's position at the corners
     * @param blurPx the standard deviation of its blur
     */
    public record FittedSide(Line line, double seen, double errorPx, double blurPx) {}

    /** The path fitted to the model's matches, and the number of inlier stretches. */
    private record Match(EdgePath path, int seen) {}

    /** Samples the side, more coarsely if it is blurred, and follows its steepest edge. */
    public static SideFit along(Photo photo, Quad quad, int side) {
        SideFit fit = new SideFit(photo, quad, side, photo.finestStep() / 2);
        for (int i = 0; i < 2; i++) {
            double rise = fit.profileAlong(fit.steepest, 0).riseLength();
            if (rise < LONGEST_RISE) {
                break;
            }
            fit = new SideFit(photo, quad, side, fit.step * rise / USUAL_RISE);
        }
        return fit;
    }

    private SideFit(Photo photo, Quad quad, int side, double minStep) {
        double pixelsPerMm = quad.pixelsPerMmAcross(side);
        step = Math.max(minStep, FINEST_STEP_MM * pixelsPerMm);
        rowsPerMm = pixelsPerMm / step;
        reach = rows(REACH_MM, MIN_REACH);
        strip = new SideStrip(photo, quad, side, step, reach, COLUMNS_PER_STRETCH);
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            coded[i] = strip.coded(i);
            contrasts[i] = SideStrip.contrast(coded[i], CONTRAST_REACH);
            linear[i] = strip.linear(coded[i]);
            boolean burntOut =
                    linear[i][0][reach - rows(FIT_INSIDE_MM, MIN_INSIDE)] >= Srgb.toLinear((float) BURNT_OUT);
            trust[i] = !strip.isInFrame(i) ? 0 : burntOut ? BURNT_OUT_WEIGHT : 1;
        }
        EdgePath strongest = followSteepest(strongestLine(rows(SEARCH_MM, MIN_SEARCH)), CONTRAST_REACH);
        steepest = followSteepest(strongest.shifted(faceEdgeOffset(strongest)), CONTRAST_REACH);
    }

    /** The blur's sigma, estimated from this side alone. */
    public double blurPx() {
        return profileAlong(steepest, 0).ownBlur() * step;
    }

    /** Fits the side, given the photo's blur and how wide the card's wall appears on this side. */
    public FittedSide locate(double blurPx, double wallPx) {
        double blur = blurPx / step;
        // Where the contrast changes along the side, so does the offset from the steepest point to the edge.
        EdgeEstimate rough = profileAlong(steepest, blur).readRoughly(blur);
        Match aligned = followModel(rough.model(), steepest.shifted(rough.shift()), blur);
        EdgeEstimate reading = profileAlong(aligned.path(), blur).read(blur, wallPx / step);
        EdgePath expected = aligned.path().shifted(reading.likeliestShift());
        Match fine = followModel(reading.model(), expected, blur);
        // If the wall has the face's colour, a single stretch does not constrain the full model.
        EdgePath path = fine.seen() >= MIN_KEPT * aligned.seen() ? fine.path() : expected;
        int seen = Math.max(fine.seen(), aligned.seen());
        double middle = path.middle() + reading.shift() - reading.likeliestShift();
        // The standard error of a fitted line at its ends is twice that at its middle.
        double fitError =
                2 * Math.max(path.scatter(), steepest.scatter()) / Math.sqrt(Math.max(1, seen / CORRELATED_STRETCHES));
        double contrast = Math.max(CODING_LEVELS, contrastAlong(steepest));
        double error = Stats.inQuadrature(
                fitError,
                BOW_ERROR * path.bow(),
                reading.doubt(),
                BLUR_ERROR * blur,
                CODING_LEVELS * blur / contrast,
                hiddenShadeError(blur, contrast));
        Line line = strip.line(middle - path.rise(), middle + path.rise());
        return new FittedSide(
                line,
                (double) seen / SideStrip.STRETCHES,
                error * step,
                reading.model().blur() * step);
    }

    /** Fits the side under one hypothesis, which may mistake a shadow's edge for the card's. */
    public FittedSide locateRoughly(double blurPx) {
        double blur = blurPx / step;
        EdgeEstimate rough = profileAlong(steepest, blur).readRoughly(blur);
        Match aligned = followModel(rough.model(), steepest.shifted(rough.shift()), blur);
        EdgePath path = aligned.path();
        return new FittedSide(
                strip.line(path.middle() - path.rise(), path.middle() + path.rise()),
                (double) aligned.seen() / SideStrip.STRETCHES,
                ROUGH_BLUR_ERROR * blurPx,
                rough.model().blur() * step);
    }

    /** The error, in rows, from a contact shadow hidden by blur. It grows as the edge's contrast falls. */
    private double hiddenShadeError(double blur, double contrast) {
        double[] levels = new double[SideStrip.STRETCHES];
        Arrays.setAll(levels, i -> coded[i][coded[i].length - 2]);
        double share = Math.min(1, SHADE_DEPTH * Stats.median(levels) / contrast);
        return share * SHADE_MM * rowsPerMm * Stats.ramp(blur / rowsPerMm, SHADE_MM / 2, SHADE_MM);
    }

    /** The median contrast on a path, in levels. */
    private double contrastAlong(EdgePath path) {
        double[] along = new double[SideStrip.STRETCHES];
        Arrays.setAll(along, i -> Stats.interpolate(contrasts[i], path.at(i)));
        return Stats.median(along);
    }

    private Match followModel(ProfileModel model, EdgePath near, double blur) {
        double[] edges = new double[SideStrip.STRETCHES];
        double[] weights = new double[SideStrip.STRETCHES];
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            matchModel(i, model, near.at(i), edges, weights);
        }
        capAndTrust(weights);
        EdgePath path = near.refitted(edges, weights, MIN_SCATTER);
        double onPath = Math.max(Math.max(MIN_SEARCH, blur) / 2, ON_PATH_MM * rowsPerMm);
        int seen = 0;
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            seen += weights[i] > 0 && Math.abs(edges[i] - path.at(i)) < onPath ? 1 : 0;
        }
        return new Match(path, seen);
    }

    private int rows(double millimetres, int least) {
        return Math.max(least, (int) Math.round(millimetres * rowsPerMm));
    }

    /**
     * The straight line with the most contrast along it. Each stretch's own strongest edge may be the face's at one end of the side
     * and the shadow's at the other. Square roots keep a few strong stretches from deciding.
     */
    private EdgePath strongestLine(int search) {
        double[][] roots = Arrays.stream(contrasts)
                .map(contrast -> Arrays.stream(contrast).map(Math::sqrt).toArray())
                .toArray(double[][]::new);
        EdgePath best = new EdgePath(reach, 0, 0, 0);
        double most = 0;
        for (int rise = -2 * search; rise <= 2 * search; rise++) {
            for (int middle = reach - search; middle <= reach + search; middle++) {
                double sum = 0;
                for (int i = 0; i < roots.length; i++) {
                    sum += trust[i] * Stats.interpolate(roots[i], middle + rise * SideStrip.position(i));
                }
                if (sum > most) {
                    most = sum;
                    best = new EdgePath(middle, rise, 0, 0);
                }
            }
        }
        return best;
    }

    /** The path through each stretch's strongest contrast within {@code search} rows of {@code near}. */
    private EdgePath followSteepest(EdgePath near, int search) {
        double[] edges = new double[SideStrip.STRETCHES];
        double[] weights = new double[SideStrip.STRETCHES];
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            double[] contrast = contrasts[i];
            int centre = (int) Math.round(near.at(i));
            int last = Math.min(strip.rows() - 2, centre + search);
            for (int row = Math.max(1, centre - search); row <= last && strip.isInFrame(i); row++) {
                if (SideStrip.isPeak(contrast, row) && contrast[row] > weights[i]) {
                    weights[i] = contrast[row];
                    edges[i] = row + Stats.peakOffset(contrast[row - 1], contrast[row], contrast[row + 1]);
                }
            }
        }
        capAndTrust(weights);
        return near.refitted(edges, weights, MIN_SCATTER);
    }

    /** Rows from a path to the face's own edge beside it. */
    private int faceEdgeOffset(EdgePath path) {
        // Averaging whole halves of the side first leaves little of a brushed or printed face.
        double[] contrast = new double[strip.rows()];
        float[] colours = new float[3 * strip.rows()];
        double trusted = Arrays.stream(trust).sum() + Float.MIN_NORMAL;
        for (int half = 0; half < 2; half++) {
            float[] mean = new float[3 * strip.rows()];
            for (int i = half * SideStrip.STRETCHES / 2; i < (half + 1) * SideStrip.STRETCHES / 2; i++) {
                addShifted(coded[i], path.at(i) - reach, 3, trust[i], mean);
            }
            for (int i = 0; i < mean.length; i++) {
                colours[i] += (float) (mean[i] / trusted);
            }
            double[] ofHalf = SideStrip.contrast(mean, CONTRAST_REACH);
            Arrays.setAll(contrast, row -> contrast[row] + ofHalf[row]);
        }
        return FaceEdge.row(colours, contrast, reach, rows(RIM_MM, MIN_RIM), rows(WIDEST_WALL_MM, MIN_RIM)) - reach;
    }

    /**
     * The mean of the stretches' profiles, aligned on the strip's middle row. Luminance is averaged in two groups,
     * split at the median step from face to table, since steps of opposite sign would cancel.
     */
    private ProfileFit profileAlong(EdgePath path, double blur) {
        int from = reach - Math.min(reach - 2, rows(FIT_INSIDE_MM, Math.max(MIN_INSIDE, (int) (FIT_SIGMAS * blur))));
        int to = reach
                + Math.min(reach - 2, rows(FIT_OUTSIDE_MM, Math.max(MIN_OUTSIDE, (int) ((FIT_SIGMAS + 1) * blur))));
        double[] steps = new double[SideStrip.STRETCHES];
        Arrays.setAll(steps, i -> linear[i][0][to] - linear[i][0][from]);
        double usual = Stats.median(steps);
        float[][] means = new float[4][strip.rows()];
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            double offset = path.at(i) - reach;
            double share = trust[i] / SideStrip.STRETCHES;
            addShifted(linear[i][0], offset, 1, 2 * share, means[steps[i] <= usual ? 0 : 1]);
            addShifted(linear[i][1], offset, 1, Math.sqrt(2) * share, means[2]);
            addShifted(linear[i][2], offset, 1, Math.sqrt(2) * share, means[3]);
        }
        return new ProfileFit(means, reach, from, to, rowsPerMm);
    }

    /** Adds {@code share} times a profile with {@code stride} values a row, shifted inward by {@code offset} rows. */
    private static void addShifted(float[] profile, double offset, int stride, double share, float[] sum) {
        int whole = (int) Math.floor(offset);
        float upper = (float) ((offset - whole) * share);
        float lower = (float) share - upper;
        int last = profile.length / stride - 1;
        for (int row = 0; row <= last; row++) {
            int below = stride * Math.max(0, Math.min(last, row + whole));
            int above = stride * Math.max(0, Math.min(last, row + whole + 1));
            for (int i = 0; i < stride; i++) {
                sum[stride * row + i] += lower * profile[below + i] + upper * profile[above + i];
            }
        }
    }

    /** Slides the model along one stretch's profile. The weight is the cost's relative curvature at its minimum. */
    private void matchModel(int stretch, ProfileModel model, double expected, double[] edges, double[] weights) {
        int search = rows(SEARCH_MM / 2, MIN_SEARCH);
        int from = Math.max(0, (int) Math.round(expected) - rows(FIT_INSIDE_MM, MIN_INSIDE));
        int to = Math.min(strip.rows() - 1, (int) Math.round(expected) + rows(FIT_INSIDE_MM, MIN_INSIDE));
        weights[stretch] = 0;
        if (expected - search < from || expected + search > to) {
            return;
        }
        double[] misfits = new double[2 * search + 1];
        int best = 0;
        for (int i = 0; i < misfits.length; i++) {
            misfits[i] = model.misfit(linear[stretch], from, to, expected + i - search);
            best = misfits[i] < misfits[best] ? i : best;
        }
        if (best > 0 && best < misfits.length - 1) {
            edges[stretch] =
                    expected + best - search + Stats.peakOffset(-misfits[best - 1], -misfits[best], -misfits[best + 1]);
            weights[stretch] =
                    (misfits[best - 1] + misfits[best + 1] - 2 * misfits[best]) / (misfits[best] + Float.MIN_NORMAL);
        }
    }

    /** Caps the weights, so that a few high-contrast stretches cannot dominate, then applies {@code trust}. */
    private void capAndTrust(double[] weights) {
        double cap = Stats.quantile(weights, WEIGHT_CAP);
        for (int i = 0; i < weights.length; i++) {
            weights[i] = trust[i] * Math.min(weights[i], cap);
        }
    }
}
