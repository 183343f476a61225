package io.github.ringsizer.size;

import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.math.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A straight-line correction from the library's widths to a shop's caliper readings. Immutable. */
public final class Calibration {
    /** With fewer pairs, the leave-one-out error is itself too rough to judge a fit by. */
    private static final int MIN_PAIRS = 8;

    /** Widths must span this much, in millimetres, with any one pair left out; otherwise the slope is noise. */
    private static final double MIN_SPAN_MM = 2;

    /** Outside these, the pairs are mismatched or in other units. */
    private static final double MIN_SLOPE = 0.5;

    private static final double MAX_SLOPE = 1.5;

    /** A correction may move a typical finger by no more than this; more is a mistake, not a bias. */
    private static final double MAX_SHIFT_MM = 3;

    private static final double TYPICAL_WIDTH_MM = 18;

    /**
     * One finger, measured both ways.
     *
     * @param measuredMm the library's width, from a sizer with no calibration
     * @param caliperMm the true width
     */
    public record Pair(double measuredMm, double caliperMm) {
        /**
         * Checks the widths.
         *
         * @param measuredMm the library's width
         * @param caliperMm the true width
         * @throws IllegalArgumentException if one is not a positive number
         */
        public Pair {
            Require.positive("measuredMm", measuredMm);
            Require.positive("caliperMm", caliperMm);
        }
    }

    private record Regression(double slope, double intercept) {
        static Regression of(List<Pair> pairs) {
            double[] measured = pairs.stream().mapToDouble(Pair::measuredMm).toArray();
            double span = Stats.quantile(measured, 1) - Stats.quantile(measured, 0);
            if (span < MIN_SPAN_MM) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "The measured widths span only %.2f mm with one pair left out; a calibration needs %.0f mm",
                        span,
                        MIN_SPAN_MM));
            }
            double meanMeasured = Stats.mean(measured);
            double meanTrue =
                    Stats.mean(pairs.stream().mapToDouble(Pair::caliperMm).toArray());
            double covariance = Stats.mean(pairs.stream()
                    .mapToDouble(p -> (p.measuredMm - meanMeasured) * (p.caliperMm - meanTrue))
                    .toArray());
            double slope = covariance / Math.pow(Stats.deviation(measured), 2);
            return new Regression(slope, meanTrue - slope * meanMeasured);
        }
    }

    private final double slope;
    private final double interceptMm;
    private final double leaveOneOutErrorMm;

    private Calibration(double slope, double interceptMm, double leaveOneOutErrorMm) {
        this.slope = Require.between("The calibration's slope", slope, MIN_SLOPE, MAX_SLOPE);
        this.interceptMm = interceptMm;
        this.leaveOneOutErrorMm = Require.between("leaveOneOutErrorMm", leaveOneOutErrorMm, 0, MAX_SHIFT_MM);
        Require.between(
                "With an intercept of " + interceptMm + ", the change to an 18 mm finger",
                (slope - 1) * TYPICAL_WIDTH_MM + interceptMm,
                -MAX_SHIFT_MM,
                MAX_SHIFT_MM);
    }

    /**
     * Fits a calibration by least squares.
     *
     * @param pairs at least 8, whose measured widths span 2 mm even with any one left out
     * @return the calibration
     * @throws IllegalArgumentException if the pairs are too few or too alike, or {@link #of} would refuse the line
     */
    public static Calibration fit(List<Pair> pairs) {
        if (pairs.size() < MIN_PAIRS) {
            throw new IllegalArgumentException("A calibration needs " + MIN_PAIRS + " pairs, but got " + pairs.size());
        }
        double[] misses = new double[pairs.size()];
        for (int i = 0; i < misses.length; i++) {
            List<Pair> others = new ArrayList<>(pairs);
            Pair held = others.remove(i);
            Regression line = Regression.of(others);
            misses[i] = line.slope * held.measuredMm + line.intercept - held.caliperMm;
        }
        Regression line = Regression.of(pairs);
        return new Calibration(line.slope, line.intercept, Stats.inQuadrature(misses) / Math.sqrt(misses.length));
    }

    /**
     * Restores a calibration from its three numbers.
     *
     * @param slope from 0.5 to 1.5
     * @param interceptMm such that an 18 mm finger changes by at most 3 mm
     * @param leaveOneOutErrorMm from 0 to 3
     * @return the calibration
     * @throws IllegalArgumentException if a number is out of range
     */
    public static Calibration of(double slope, double interceptMm, double leaveOneOutErrorMm) {
        return new Calibration(slope, interceptMm, leaveOneOutErrorMm);
    }

    /**
     * {@return the corrected width, in millimetres}
     *
     * @param measuredMm the library's width
     */
    public double apply(double measuredMm) {
        return slope * Require.positive("measuredMm", measuredMm) + interceptMm;
    }

    /** {@return what the measured width is multiplied by} */
    public double slope() {
        return slope;
    }

    /** {@return what is then added, in millimetres} */
    public double interceptMm() {
        return interceptMm;
    }

    /** {@return the root-mean-square error on each pair of the line fitted to the others; no interval claims less} */
    public double leaveOneOutErrorMm() {
        return leaveOneOutErrorMm;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.4f x measured %+.3f mm, leave-one-out error %.3f mm",
                slope,
                interceptMm,
                leaveOneOutErrorMm);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Calibration that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Double> values() {
        return List.of(slope, interceptMm, leaveOneOutErrorMm);
    }
}
