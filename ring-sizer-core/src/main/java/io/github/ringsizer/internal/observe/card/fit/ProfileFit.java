package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.math.Simplex;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.card.fit.ProfileModel.Shade;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the face's edge in a side's mean profile. A dark card beside its shadow is ambiguous, so several hypotheses
 * are fitted and weighted by likelihood: their mean is the edge, and their standard deviation its uncertainty.
 * Costs are negative log likelihoods, priors included, and lengths are in rows.
 */
final class ProfileFit {
    /** Pixels and their interpolation blur this much on their own. */
    private static final double MIN_BLUR = 0.6;

    /** Even a hard shadow keeps some light from the room. */
    private static final double DEEPEST_SHADE = 0.85;

    /** The edge lies at most this far inside the steepest point: the widest wall or the core of a shadow. */
    private static final double MAX_INWARD_MM = 0.9;

    /** JPEG's quantisation error in a mean profile of mid-grey, in linear light: about half a level. */
    private static final double ROUNDING = 0.002;

    /** A wall narrower than this is lost in the blur. */
    private static final double NARROWEST_WALL = 1;

    /** The blur of a sharp photo, from which a search starts. */
    private static final double USUAL_BLUR = 2;

    /** A side's blur differs from the photo's by about this fraction. */
    private static final double BLUR_SPREAD = 0.12;

    /** A profile's effective sample size, since blur correlates neighbouring rows. */
    private static final double INDEPENDENT_ROWS = 8;

    /** The model's own error, as a fraction of the profile's range. */
    private static final double MODEL_ERROR = 0.004;

    /** Scales {@link #roughness} in the noise floor, since second differences miss low-frequency texture. */
    private static final double ROUGHNESS_FACTOR = 3;

    /** The contact shadow's mean depth, that depth's standard deviation, and its width: half the card's thickness. */
    private static final double CONTACT_DEPTH = 0.15;

    private static final double CONTACT_SPREAD = 0.1;
    private static final double CONTACT_MM = 0.4;

    /** A cast shadow's penumbra as a fraction of its width: lamps and windows are broad sources. */
    private static final double PENUMBRA = 0.2;

    /** A narrower shadow cannot be told from a shift of the edge. */
    private static final double NARROWEST_SHADOW_MM = 0.15;

    /** Searches start from a shadow of this depth, and of each of these widths: a high lamp's and a lower one's. */
    private static final double USUAL_SHADOW_DEPTH = 0.3;

    private static final double[] USUAL_SHADOWS_MM = {0.3, 0.6};

    /** The complexity penalty for a wall, whose free colour can fit almost anything. */
    private static final double WALL_COST = 2;

    /** The prior's standard deviation for the edge's distance from the steepest point, before adding the blur. */
    private static final double USUAL_SHIFT_MM = 0.2;

    /** Simplex iterations per parameter; more gain nothing on rendered scenes. */
    private static final int MOVES_PER_NUMBER = 14;

    private final float[][] channels;
    private final int steepest;
    private final int from;
    private final int to;
    private final double rowsPerMm;
    private final double minMisfit;

    /**
     * An estimate of the edge, with the likeliest model.
     *
     * @param shift the outward offset from the steepest point to the edge, averaged over the hypotheses
     * @param doubt that offset's standard deviation over the hypotheses
     * @param likeliestShift the shift that goes with {@code model}
     */
    record EdgeEstimate(ProfileModel model, double shift, double doubt, double likeliestShift) {}

    private record Trial(ProfileModel model, double shift, double cost) {}

    /** The profile's rows {@code from} to {@code to} are fitted. */
    ProfileFit(float[][] channels, int steepest, int from, int to, double rowsPerMm) {
        this.channels = channels;
        this.steepest = steepest;
        this.from = from;
        this.to = to;
        this.rowsPerMm = rowsPerMm;
        double squaredRange = 0;
        for (float[] channel : channels) {
            squaredRange += square(range(channel, from, to));
        }
        double rounding = ROUNDING * ROUNDING * (channels[0][from] + channels[0][to]);
        this.minMisfit = (to - from + 1)
                * (MODEL_ERROR * MODEL_ERROR * squaredRange + rounding + ROUGHNESS_FACTOR * roughness());
    }

    /** The variance of the face's texture, from second differences. It is part of the residual's noise floor. */
    private double roughness() {
        int lag = 2;
        double[] bends = new double[Math.max(1, from - lag)];
        for (int i = 0; i < bends.length; i++) {
            for (float[] channel : channels) {
                bends[i] += square(channel[i] - 2 * channel[i + lag] + channel[i + 2 * lag]);
            }
        }
        return Stats.median(bends);
    }

    /** The edge's rise distance in rows: the profile's range divided by its steepest slope. */
    double riseLength() {
        double squaredRange = 0;
        double squaredSlope = 0;
        for (float[] channel : channels) {
            squaredRange += square(range(channel, 0, channel.length - 1));
            double slope = 0;
            for (int row = 2; row < channel.length; row++) {
                slope = Math.max(slope, Math.abs(channel[row] - channel[row - 2]) / 2);
            }
            squaredSlope += slope * slope;
        }
        return squaredSlope > 0 ? Math.sqrt(squaredRange / squaredSlope) : 0;
    }

    private static double range(float[] channel, int first, int last) {
        double least = channel[first];
        double most = least;
        for (int row = first; row <= last; row++) {
            least = Math.min(least, channel[row]);
            most = Math.max(most, channel[row]);
        }
        return most - least;
    }

    /** The blur estimated from this side alone. A wall or a shadow can only bias it upward. */
    double ownBlur() {
        return fit(0, 0, 0, USUAL_BLUR, CONTACT_DEPTH).model().blur();
    }

    /** A quick estimate from one hypothesis, good enough to align the stretches. */
    EdgeEstimate readRoughly(double blur) {
        Trial trial = fit(0, blur, 0, blur, CONTACT_DEPTH, USUAL_SHADOW_DEPTH, CONTACT_MM * rowsPerMm);
        return new EdgeEstimate(trial.model(), trial.shift(), 0, trial.shift());
    }

    /** The estimate over all hypotheses, given the four sides' common blur and the wall's predicted width. */
    EdgeEstimate read(double blur, double wall) {
        List<Trial> trials = new ArrayList<>();
        trials.add(fit(0, blur, 0, blur, CONTACT_DEPTH));
        for (double widthMm : USUAL_SHADOWS_MM) {
            // The steepest point may be where the shadow starts, or where it ends.
            double width = widthMm * rowsPerMm;
            trials.add(fit(0, blur, 0, blur, CONTACT_DEPTH, USUAL_SHADOW_DEPTH, width));
            trials.add(fit(0, blur, (PENUMBRA - 1) * width, blur, CONTACT_DEPTH, USUAL_SHADOW_DEPTH, width));
        }
        if (wall >= NARROWEST_WALL) {
            for (double shift : new double[] {0, -wall}) {
                trials.add(fit(wall, blur, shift, blur, CONTACT_DEPTH));
                trials.add(fit(wall, blur, shift, blur, CONTACT_DEPTH, USUAL_SHADOW_DEPTH, CONTACT_MM * rowsPerMm));
            }
        }
        Trial best = Collections.min(trials, Comparator.comparingDouble(Trial::cost));
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (Trial trial : trials) {
            double likelihood = Math.exp(best.cost() - trial.cost());
            total += likelihood;
            sum += likelihood * trial.shift();
            squares += likelihood * trial.shift() * trial.shift();
        }
        double mean = sum / total;
        return new EdgeEstimate(
                best.model(), mean, Math.sqrt(Math.max(0, squares / total - mean * mean)), best.shift());
    }

    /** {@code start} holds the shift, blur and contact depth and, for a cast shadow, its depth and width. */
    private Trial fit(double wall, double expectedBlur, double... start) {
        double[] strides = {
            -start[1] / 4,
            BLUR_SPREAD * start[1],
            CONTACT_SPREAD,
            USUAL_SHADOW_DEPTH / 2,
            NARROWEST_SHADOW_MM * rowsPerMm
        };
        double[] best = Simplex.minimise(
                numbers -> trial(numbers, wall, expectedBlur).cost(), start, strides, MOVES_PER_NUMBER * start.length);
        return trial(best, wall, expectedBlur);
    }

    private Trial trial(double[] numbers, double wall, double expectedBlur) {
        double blur = atLeast(numbers[1], MIN_BLUR);
        double shift = Stats.clamp(numbers[0], -Math.max(MAX_INWARD_MM * rowsPerMm, blur), (to - steepest) / 3.0);
        Shade contact = new Shade(depth(numbers[2]), CONTACT_MM * rowsPerMm, CONTACT_MM * rowsPerMm / 2);
        Shade cast = Shade.NONE;
        if (numbers.length > 3) {
            double width = atLeast(numbers[4], NARROWEST_SHADOW_MM * rowsPerMm);
            cast = new Shade(depth(numbers[3]), width, PENUMBRA * width);
        }
        ProfileModel model = new ProfileModel(blur, wall, contact, cast);
        double misfit = minMisfit + model.misfit(channels, from, to, steepest + shift) + Double.MIN_NORMAL;
        double cost = INDEPENDENT_ROWS / 2 * Math.log(misfit)
                + square((contact.depth() - CONTACT_DEPTH) / CONTACT_SPREAD) / 2
                + square(cast.depth()) / 2
                + square(shift / (USUAL_SHIFT_MM * rowsPerMm + blur)) / 2
                + (wall > 0 ? WALL_COST : 0);
        if (expectedBlur > 0) {
            // A Student's t prior, since motion and depth of field can blur the sides differently.
            cost += 2 * Math.log(1 + square((blur - expectedBlur) / (BLUR_SPREAD * expectedBlur)) / 4);
        }
        return new Trial(model, shift, cost);
    }

    /** Limits reflect rather than clamp, which would leave the search on a plateau. */
    private static double atLeast(double number, double least) {
        return least + Math.abs(number - least);
    }

    private static double depth(double number) {
        return Math.min(DEEPEST_SHADE, Math.abs(number));
    }

    private static double square(double value) {
        return value * value;
    }
}
