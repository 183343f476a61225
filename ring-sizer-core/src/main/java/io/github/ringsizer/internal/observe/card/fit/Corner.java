package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.List;

/**
 * How one corner of a quadrilateral is rounded. This is what tells a card from paper, a cell of a cloth or the part
 * beside a stripe, whose corners are square, and from a phone or a key, whose corners are rounder.
 *
 * @param radiusMm the best-fitting radius at the card's scale, offset so that the expected radius is a bank card's
 * @param clarity how well edges follow that radius, from 0 to 1
 */
public record Corner(double radiusMm, double clarity) {

    /** A bank card's corner radius, to which the thresholds here refer. */
    private static final double RADIUS_MM = CardShape.ID1.cornerRadiusMm();

    /** Blur leaves a square corner about this round. */
    private static final double SHARPEST_MM = 1;

    private static final double STEP_MM = 0.3;

    /** The patch starts this far outside the corner, and reaches over the roundest corner tried. */
    private static final double OUTSIDE_MM = 3;

    private static final int SAMPLES = 33;

    /** Radii are tried this far apart, which moves the arc by 0.17 mm. */
    private static final double RADIUS_STEP_MM = 0.4;

    /** Up to 9.6 mm, a phone's. */
    private static final int RADII = 25;

    /** Probes on each side of the diagonal, and their spacing: they cover where round and square differ. */
    private static final int PROBES = 4;

    private static final double PROBE_SPACING_MM = 0.4;

    /** A side's edge is sought this far either way from its line. */
    private static final double REACH_MM = 0.3;

    /** The offsets tried either way for a side's strongest gradient, in steps of half {@link #REACH_MM}. */
    private static final int OFFSETS = 4;

    /** The sides' own contrast is taken this far from the corner, past its curve. */
    private static final double STRAIGHT_MM = 5.5;

    /** The largest radius that a chipped corner can show. */
    private static final double WIDEST_CHIP_MM = 8;

    /** In 8-bit levels. Lower contrast may be a JPEG artefact. */
    private static final double FAINT_CONTRAST = 2;

    /** The clarity that noise and texture can reach, and that which only a real outline reaches. */
    private static final double CHANCE_CLARITY = 0.3;

    private static final double SURE_CLARITY = 0.48;

    /** The radius of a blurred square corner, and the least that a card's corner shows. */
    private static final double SQUARE_MM = 1.4;

    private static final double MIN_ROUND_MM = 2.3;

    /** The largest radius that wear and shadow give a card, and the radius that rules a card out. */
    private static final double MAX_ROUND_MM = 4.5;

    private static final double TOO_ROUND_MM = 5.5;

    /** The fraction of one bad corner's negative score that three perfect corners cancel. */
    private static final double PARDON = 0.9;

    /** A thin shadow has two edges. The one nearer the expected radius wins with this fraction of the best clarity. */
    private static final double FLANK_SHARE = 0.85;

    /** A chipped corner's score: it still shows that the sides end there, and not in a sharp corner. */
    private static final double CHIPPED_WORTH = 0.7;

    public static Corner measure(Photo photo, Quad quad, int index) {
        if (!photo.contains(quad.at(index, RADIUS_MM / 4, RADIUS_MM / 4))) {
            return new Corner(RADIUS_MM, 0);
        }
        Point tip = quad.corner(index);
        Point along = quad.at(index, RADIUS_MM, 0).minus(tip).times(1 / RADIUS_MM);
        Point inward = quad.at(index, 0, RADIUS_MM).minus(tip).times(1 / RADIUS_MM);
        Point origin = tip.minus(along.plus(inward).times(OUTSIDE_MM));
        Patch patch = photo.sample(new Window(origin, along.times(STEP_MM), inward.times(STEP_MM), SAMPLES, SAMPLES));
        Gradients gradients = new Gradients(patch);
        double faint = Math.max(FAINT_CONTRAST, gradients.weakerSide() / 2);
        double[] clarities = new double[RADII];
        int best = 0;
        for (int i = 0; i < RADII; i++) {
            clarities[i] = clarityAt(gradients, i * RADIUS_STEP_MM, faint);
            best = clarities[i] > clarities[best] ? i : best;
        }
        double expectedMm = Math.max(SHARPEST_MM, quad.shape().cornerRadiusMm());
        best = likelierFlank(clarities, best, expectedMm);
        boolean hasNeighbours = best > 0 && best < RADII - 1;
        double between =
                hasNeighbours ? Stats.peakOffset(clarities[best - 1], clarities[best], clarities[best + 1]) : 0;
        return new Corner((best + between) * RADIUS_STEP_MM + (RADIUS_MM - expectedMm), clarities[best]);
    }

    /**
     * The sum of four corners' scores: 1 for a card's corner, 0 if hidden, -1 if square.
     * An over-round corner scores as chipped, scaled by the best intact corner's score.
     */
    public static double roundness(List<Corner> corners) {
        double whole = 0;
        for (Corner corner : corners) {
            whole = Math.max(whole, corner.verdict(0));
        }
        double sum = 0;
        double worst = 0;
        for (Corner corner : corners) {
            double verdict = corner.verdict(CHIPPED_WORTH * whole);
            sum += verdict;
            worst = Math.min(worst, verdict);
        }
        // A finger on one corner can look like anything, so three good ones outweigh it.
        return sum - worst * PARDON * Stats.ramp(sum - worst, 2, 3);
    }

    private double verdict(double worthIfChipped) {
        double shape = radiusMm < RADIUS_MM
                ? 2 * Stats.ramp(radiusMm, SQUARE_MM, MIN_ROUND_MM) - 1
                : Math.max(
                        radiusMm < WIDEST_CHIP_MM ? worthIfChipped : 0,
                        Stats.ramp(radiusMm, TOO_ROUND_MM, MAX_ROUND_MM));
        return shape * Stats.ramp(clarity, CHANCE_CLARITY, SURE_CLARITY);
    }

    private static int likelierFlank(double[] clarities, int clearest, double expectedMm) {
        int chosen = clearest;
        for (int i = 1; i < RADII - 1; i++) {
            boolean isPeak = clarities[i] >= Math.max(clarities[i - 1], clarities[i + 1]);
            boolean isNearer =
                    Math.abs(i * RADIUS_STEP_MM - expectedMm) < Math.abs(chosen * RADIUS_STEP_MM - expectedMm);
            if (isPeak && isNearer && clarities[i] >= FLANK_SHARE * clarities[clearest]) {
                chosen = i;
            }
        }
        return chosen;
    }

    private static double clarityAt(Gradients gradients, double radius, double faint) {
        double diagonal = Math.sqrt(0.5);
        double sum = 0;
        for (int i = -PROBES; i < PROBES; i++) {
            double offDiagonal = (i + 0.5) * PROBE_SPACING_MM;
            double contrast;
            if (Math.abs(offDiagonal) < radius * diagonal) {
                double sine = offDiagonal / radius;
                double cosine = Math.sqrt(1 - sine * sine);
                double normalU = (cosine - sine) * diagonal;
                double normalV = (cosine + sine) * diagonal;
                contrast = gradients.across(radius * (1 - normalU), radius * (1 - normalV), normalU, normalV);
            } else if (offDiagonal > 0) {
                contrast = gradients.across(offDiagonal / diagonal, 0, 0, 1);
            } else {
                contrast = gradients.across(0, -offDiagonal / diagonal, 1, 0);
            }
            sum += contrast / (contrast + faint);
        }
        return sum / (2 * PROBES);
    }

    /** The colour structure tensor around a corner, addressed in millimetres along its two sides. */
    private static final class Gradients {
        private final float[] uu = new float[SAMPLES * SAMPLES];
        private final float[] uv = new float[SAMPLES * SAMPLES];
        private final float[] vv = new float[SAMPLES * SAMPLES];

        private double offsetU;
        private double offsetV;

        Gradients(Patch patch) {
            for (int v = 1; v < SAMPLES - 1; v++) {
                addRow(patch, v);
            }
            // The arc must follow the same gradient peak as the sides, or its radius would be biased.
            double firstOffset = strongestOffset(true);
            offsetU = strongestOffset(false);
            offsetV = firstOffset;
        }

        /** The gradient along this normal, minus the gradient perpendicular to it. */
        double across(double u, double v, double normalU, double normalV) {
            double column = (u + offsetU + OUTSIDE_MM) / STEP_MM;
            double row = (v + offsetV + OUTSIDE_MM) / STEP_MM;
            double alongU = blend(uu, column, row);
            double alongV = blend(vv, column, row);
            double squared = alongU * normalU * normalU
                    + 2 * blend(uv, column, row) * normalU * normalV
                    + alongV * normalV * normalV;
            return Math.max(0, Math.sqrt(Math.abs(squared)) - Math.sqrt(Math.abs(alongU + alongV - squared)));
        }

        double weakerSide() {
            return Math.min(onSide(true, STRAIGHT_MM), onSide(false, STRAIGHT_MM));
        }

        /** How far inside its line a side's contrast is greatest. */
        private double strongestOffset(boolean first) {
            double best = 0;
            double most = 0;
            for (int i = -OFFSETS; i <= OFFSETS; i++) {
                double offset = i * REACH_MM / 2;
                double contrast = 0;
                for (double distance : new double[] {STRAIGHT_MM, STRAIGHT_MM - 1}) {
                    contrast += first ? across(distance, offset, 0, 1) : across(offset, distance, 1, 0);
                }
                best = contrast > most ? offset : best;
                most = Math.max(most, contrast);
            }
            return best;
        }

        /** The contrast across one side's line, this far from the tip. */
        private double onSide(boolean first, double distance) {
            double most = 0;
            for (int i = -1; i <= 1; i++) {
                most = Math.max(
                        most, first ? across(distance, i * REACH_MM, 0, 1) : across(i * REACH_MM, distance, 1, 0));
            }
            return most;
        }

        private void addRow(Patch patch, int v) {
            for (int u = 1; u < SAMPLES - 1; u++) {
                for (int channel = 0; channel < 3; channel++) {
                    float falling = patch.level(u + 1, v + 1, channel) - patch.level(u - 1, v - 1, channel);
                    float rising = patch.level(u + 1, v - 1, channel) - patch.level(u - 1, v + 1, channel);
                    float level = patch.level(u + 1, v, channel) - patch.level(u - 1, v, channel);
                    float upright = patch.level(u, v + 1, channel) - patch.level(u, v - 1, channel);
                    float alongU = (falling + rising + 2 * level) / 4;
                    float alongV = (falling - rising + 2 * upright) / 4;
                    uu[v * SAMPLES + u] += alongU * alongU / 3;
                    uv[v * SAMPLES + u] += alongU * alongV / 3;
                    vv[v * SAMPLES + u] += alongV * alongV / 3;
                }
            }
        }

        private static double blend(float[] values, double column, double row) {
            int cell = ((int) row) * SAMPLES + (int) column;
            double right = column - (int) column;
            double upper = values[cell] + (values[cell + 1] - values[cell]) * right;
            double lower = values[cell + SAMPLES] + (values[cell + SAMPLES + 1] - values[cell + SAMPLES]) * right;
            return upper + (lower - upper) * (row - (int) row);
        }
    }
}
