package io.github.ringsizer.card;

/**
 * What a profile across a card's edge looks like in linear light: the face, then the table darkened by the card's
 * shadow, all blurred. The steepest point of such a profile is not the edge. Lengths are in rows.
 *
 * @param blur the standard deviation of the blur
 * @param shadowDepth the share of the table's light that is missing next to the card
 * @param shadowWidth how far out the shadow has faded by half
 */
record EdgeModel(double blur, double shadowDepth, double shadowWidth) {
    /** A shadow's own softness, as a share of its width: lamps and windows are broad. */
    private static final double PENUMBRA = 0.45;

    /** The normal distribution is tabulated to this many deviations either way, in this many steps each. */
    private static final int TABLE_SIGMAS = 4;

    private static final int TABLE_STEPS = 32;
    private static final double[] NORMAL_SHARE = normalShares();

    /** The squared error left in rows {@code from} to {@code to} by the best colours for an edge at {@code edge}. */
    double misfit(float[] profile, int from, int to, double edge) {
        double sharpness = 1 / blur;
        double shadowSharpness = 1 / Math.sqrt(blur * blur + PENUMBRA * PENUMBRA * shadowWidth * shadowWidth);
        double ff = 0;
        double ft = 0;
        double tt = 0;
        double total = 0;
        double[] onFace = new double[3];
        double[] onTable = new double[3];
        for (int row = from; row <= to; row++) {
            double outside = below((row - edge) * sharpness);
            double shaded = Math.max(0, outside - below((row - edge - shadowWidth) * shadowSharpness));
            double face = 1 - outside;
            double table = outside - shadowDepth * shaded;
            ff += face * face;
            ft += face * table;
            tt += table * table;
            for (int channel = 0; channel < 3; channel++) {
                double light = profile[3 * row + channel];
                onFace[channel] += face * light;
                onTable[channel] += table * light;
                total += light * light;
            }
        }
        double explained = 0;
        for (int channel = 0; channel < 3; channel++) {
            double face = onFace[channel];
            double table = onTable[channel];
            explained += face * face * tt - 2 * face * table * ft + table * table * ff;
        }
        double determinant = ff * tt - ft * ft;
        return determinant > 1e-6 ? Math.max(0, total - explained / determinant) : total;
    }

    /** The share of a normal distribution below {@code sigmas}. */
    private static double below(double sigmas) {
        double index = (sigmas + TABLE_SIGMAS) * TABLE_STEPS;
        if (index <= 0 || index >= NORMAL_SHARE.length - 1) {
            return index <= 0 ? 0 : 1;
        }
        int whole = (int) index;
        return NORMAL_SHARE[whole] + (NORMAL_SHARE[whole + 1] - NORMAL_SHARE[whole]) * (index - whole);
    }

    private static double[] normalShares() {
        double[] shares = new double[2 * TABLE_SIGMAS * TABLE_STEPS + 1];
        for (int i = 1; i < shares.length; i++) {
            double sigmas = (i - 0.5) / TABLE_STEPS - TABLE_SIGMAS;
            shares[i] = shares[i - 1] + Math.exp(-sigmas * sigmas / 2);
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= shares[shares.length - 1];
        }
        return shares;
    }
}
