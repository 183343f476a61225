package io.github.ringsizer.internal.math;

import org.hipparchus.special.Erf;

/** The normal distribution. */
public final class Normal {
    public static final double SIGMAS_IN_95_PERCENT = 1.96;

    private Normal() {}

    /** The chance of lying below {@code z} standard deviations. */
    public static double cumulative(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    public static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
