package io.github.ringsizer.internal.math;

/** The sRGB transfer curve. Blur mixes light, not its coded values, so edges are located after undoing it. */
public final class Srgb {
    private static final int STEPS_PER_LEVEL = 16;
    private static final float[] LINEAR = new float[255 * STEPS_PER_LEVEL + 1];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            double coded = i / (LINEAR.length - 1.0);
            LINEAR[i] = (float) (coded <= 0.04045 ? coded / 12.92 : Math.pow((coded + 0.055) / 1.055, 2.4));
        }
    }

    private Srgb() {}

    /** Linear light from 0 to 1, for a coded level from 0 to 255. */
    public static float toLinear(float level) {
        return LINEAR[(int) (level * STEPS_PER_LEVEL + 0.5f)];
    }
}
