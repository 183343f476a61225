package io.github.ringsizer.internal.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Summaries of samples. An empty sample gives NaN. */
public final class Stats {
    /** Turns a median absolute deviation into the standard deviation of a normal distribution. */
    public static final double MAD_TO_SIGMA = 1.4826;

    private Stats() {}

    public static double median(double... values) {
        return quantile(values, 0.5);
    }

    public static double quantile(double[] values, double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return interpolate(sorted, share * (sorted.length - 1));
    }

    /** The median absolute deviation from the median. */
    public static double mad(double[] values) {
        double median = median(values);
        return median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
    }

    public static double mean(double... values) {
        return Arrays.stream(values).sum() / values.length;
    }

    public static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(
                mean(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray()));
    }

    /** The combined size of independent errors. */
    public static double inQuadrature(double... errors) {
        double sum = 0;
        for (double error : errors) {
            sum += error * error;
        }
        return Math.sqrt(sum);
    }

    /** The independent error that brings {@code part} up to {@code whole}; zero if it is there already. */
    public static double excess(double whole, double part) {
        return Math.sqrt(Math.max(0, whole * whole - part * part));
    }

    /** The value at a fractional index; the ends hold beyond the array. */
    public static double interpolate(double[] values, double index) {
        double inside = clamp(index, 0, values.length - 1);
        int below = (int) inside;
        int above = Math.min(below + 1, values.length - 1);
        return values[below] + (values[above] - values[below]) * (inside - below);
    }

    /** A moving average with triangular weights that reach {@code radius} values each way. */
    public static double[] smooth(double[] values, int radius) {
        double[] smooth = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double weights = 0;
            for (int k = Math.max(0, i - radius); k <= Math.min(values.length - 1, i + radius); k++) {
                int weight = radius + 1 - Math.abs(k - i);
                smooth[i] += weight * values[k];
                weights += weight;
            }
            smooth[i] /= weights;
        }
        return smooth;
    }

    public static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** A score that runs linearly from 0 at {@code zeroAt} to 1 at {@code oneAt}, in either direction. */
    public static double ramp(double value, double zeroAt, double oneAt) {
        return clamp((value - zeroAt) / (oneAt - zeroAt), 0, 1);
    }

    /** Where the parabola through three evenly spaced samples peaks, within half a step of the middle one. */
    public static double peakOffset(double before, double at, double after) {
        double curvature = before - 2 * at + after;
        return curvature < 0 ? clamp(0.5 * (before - after) / curvature, -0.5, 0.5) : 0;
    }

    /** The first index from {@code first} to {@code last}, both included, at which a value is highest. */
    public static int highest(IntToDoubleFunction value, int first, int last) {
        int best = first;
        for (int i = first + 1; i <= last; i++) {
            best = value.applyAsDouble(i) > value.applyAsDouble(best) ? i : best;
        }
        return best;
    }

    /** A peak's fractional index. */
    public static double peakAt(IntToDoubleFunction value, int peak) {
        return peak
                + peakOffset(value.applyAsDouble(peak - 1), value.applyAsDouble(peak), value.applyAsDouble(peak + 1));
    }
}
