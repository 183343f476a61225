package io.github.ringsizer.internal.observe.card.fit;

/**
 * Models the profile across a card's edge in linear light: the face, perhaps the wall (the card's thickness), then the
 * shaded table, all blurred. The steepest point of such a profile is not the edge. Lengths are in rows.
 *
 * @param blur the standard deviation of the blur
 * @param wall how wide the card's wall appears; 0 if it is out of sight
 * @param contact the ambient occlusion beside the card
 * @param cast the cast shadow of a lamp
 */
record ProfileModel(double blur, double wall, Shade contact, Shade cast) {
    /** The normal CDF is tabulated to this many standard deviations either way, with this many steps in each. */
    private static final int TABLE_SIGMAS = 4;

    private static final int TABLE_STEPS = 32;
    private static final double[] NORMAL_SHARE = normalShares();

    /** Regularises normalisation, so that a basis vector that lies outside the profile stays near zero. */
    private static final double NEGLIGIBLE = 1e-6;

    /**
     * A darkening of the table next to the card.
     *
     * @param depth the share of the light that is missing
     * @param width how far out it has faded by half
     * @param softness the standard deviation of its penumbra
     */
    record Shade(double depth, double width, double softness) {
        static final Shade NONE = new Shade(0, 0, 0);
    }

    /** The residual sum of squares over rows {@code from} to {@code to}, with the colours fitted by least squares. */
    double misfit(float[][] channels, int from, int to, double edge) {
        int count = to - from + 1;
        double[] face = new double[count];
        double[] table = new double[count];
        double[] side = new double[wall > 0 ? count : 0];
        draw(from - edge, face, side, table);
        normalise(face);
        remove(face, table);
        normalise(table);
        if (wall > 0) {
            remove(face, side);
            remove(table, side);
            normalise(side);
        }
        double misfit = 0;
        for (float[] channel : channels) {
            double total = 0;
            double onFace = 0;
            double onTable = 0;
            double onSide = 0;
            for (int i = 0; i < count; i++) {
                double light = channel[from + i];
                total += light * light;
                onFace += light * face[i];
                onTable += light * table[i];
                onSide += wall > 0 ? light * side[i] : 0;
            }
            misfit += total - onFace * onFace - onTable * onTable - onSide * onSide;
        }
        return Math.max(0, misfit);
    }

    /** The basis vectors: each part's coverage of each row, for rows that start {@code first} outside the edge. */
    private void draw(double first, double[] face, double[] side, double[] table) {
        double sharpness = 1 / blur;
        double contactSharpness = 1 / Math.sqrt(blur * blur + contact.softness() * contact.softness());
        double castSharpness = 1 / Math.sqrt(blur * blur + cast.softness() * cast.softness());
        for (int i = 0; i < face.length; i++) {
            double offFace = below((first + i) * sharpness);
            double fromFoot = first + i - wall;
            double onTable = offFace;
            if (wall > 0) {
                onTable = below(fromFoot * sharpness);
                side[i] = offFace - onTable;
            }
            double pastContact = below((fromFoot - contact.width()) * contactSharpness);
            double lit = onTable - contact.depth() * (onTable > pastContact ? onTable - pastContact : 0);
            if (cast.depth() > 0) {
                double pastCast = below((fromFoot - cast.width()) * castSharpness);
                lit -= (1 - contact.depth()) * cast.depth() * (onTable > pastCast ? onTable - pastCast : 0);
            }
            face[i] = 1 - offFace;
            table[i] = lit;
        }
    }

    private static void normalise(double[] shape) {
        double scale = 1 / Math.sqrt(dot(shape, shape) + NEGLIGIBLE * NEGLIGIBLE);
        for (int i = 0; i < shape.length; i++) {
            shape[i] *= scale;
        }
    }

    /** A Gram-Schmidt step: subtracts the projection of {@code shape} on {@code unit}. */
    private static void remove(double[] unit, double[] shape) {
        double share = dot(unit, shape);
        for (int i = 0; i < shape.length; i++) {
            shape[i] -= share * unit[i];
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The standard normal CDF. */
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
        double total = shares[shares.length - 1];
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= total;
        }
        return shares;
    }
}
