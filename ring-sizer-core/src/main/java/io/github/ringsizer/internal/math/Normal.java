package io.github.ringsizer.internal.math;

/** The normal distribution. */
public final class Normal {
    public static final double SIGMAS_IN_95_PERCENT = 1.96;

    /** The tail beyond this holds about 1e-12, and is taken as empty. */
    private static final double NEGLIGIBLE_TAIL_SIGMAS = 7;

    private Normal() {}

    /** The chance of lying below {@code z} standard deviations. */
    public static double cumulative(double z) {
        if (!(Math.abs(z) < NEGLIGIBLE_TAIL_SIGMAS)) {
            return (1 + Math.signum(z)) / 2;
        }
        // The Taylor series z + z^3 / 3 + z^5 / (3 * 5) + ..., whose terms all have one sign.
        double sum = 0;
        double term = z;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return 0.5 + sum * density(z);
    }

    public static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
