package io.github.ringsizer.internal.math;

/** The normal distribution. */
public final class Normal {
    public static final double SIGMAS_IN_95_PERCENT = 1.96;

    /** Beyond this many standard deviations the tail is under 1e-15. */
    private static final double TAIL = 8;

    private static final int SERIES_TERMS = 150;

    private Normal() {}

    /** The chance of lying below {@code z} standard deviations, by the Taylor series about zero. */
    public static double cumulative(double z) {
        if (Math.abs(z) > TAIL) {
            return z < 0 ? 0 : 1;
        }
        double term = z;
        double sum = z;
        for (int i = 1; i < SERIES_TERMS; i++) {
            term *= z * z / (2 * i + 1);
            sum += term;
        }
        return Stats.clamp(0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI), 0, 1);
    }
}
