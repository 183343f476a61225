package io.github.ringsizer.testing.scene;

/** The outline of a cut across a finger: a rolled superellipse that spans -1 to 1 when seen from straight above. */
final class Section {
    private static final int STEPS = 512;

    static final Section ROUND = new Section(2, 1, 0);

    // Both are tabled over half a turn, since powers at every pixel would be slow.
    private final double[] supports = new double[STEPS + 2];
    private final double[] gauges = new double[STEPS + 2];

    /** @param depth the depth over the width, before rolling */
    Section(double exponent, double depth, double rollDegrees) {
        double cos = Math.cos(Math.toRadians(rollDegrees));
        double sin = Math.sin(Math.toRadians(rollDegrees));
        double dual = exponent / (exponent - 1);
        double halfWidth = norm(cos, depth * sin, dual);
        for (int i = 0; i < supports.length; i++) {
            double across = 2.0 * i / STEPS - 1;
            double up = 1 - Math.abs(across);
            double u = across * cos + up * sin;
            double v = up * cos - across * sin;
            supports[i] = norm(u, v * depth, dual) / halfWidth;
            gauges[i] = norm(u, v / depth, exponent) * halfWidth;
        }
    }

    /** The greatest dot product of a vector with a point of the outline: how far the silhouette reaches that way. */
    double support(double across, double up) {
        return lookUp(supports, across, up);
    }

    /** The factor by which the outline must grow to pass through a point. */
    double gauge(double across, double up) {
        return lookUp(gauges, across, up);
    }

    private static double lookUp(double[] table, double across, double up) {
        double size = Math.abs(across) + Math.abs(up) + 1e-12;
        double place = ((up < 0 ? -across : across) / size + 1) * (STEPS / 2.0);
        int step = (int) place;
        return size * (table[step] + (table[step + 1] - table[step]) * (place - step));
    }

    private static double norm(double u, double v, double power) {
        return Math.pow(Math.pow(Math.abs(u), power) + Math.pow(Math.abs(v), power), 1 / power);
    }
}
