package io.github.ringsizer.internal.observe.onnx;

import io.github.ringsizer.photo.Patch;

/** The input of our own networks: three planes of log colours less their mean, and the darkest channel from 0 to 1. */
public final class ColourPlanes {
    /** Added to each level before its logarithm, since the ratios of nearly black pixels are noise. */
    private static final double BLACK_OFFSET_LEVELS = 16;

    private static final int STEPS_PER_LEVEL = 8;
    private static final float[] LOG = new float[256 * STEPS_PER_LEVEL];

    static {
        for (int i = 0; i < LOG.length; i++) {
            LOG[i] = (float) Math.log((double) i / STEPS_PER_LEVEL + BLACK_OFFSET_LEVELS);
        }
    }

    private ColourPlanes() {}

    /** The mean is taken without {@code margin} columns on each side. */
    public static float[] of(Patch patch, int margin) {
        int columns = patch.window().columns();
        int rows = patch.window().rows();
        int area = rows * columns;
        float[] planes = new float[4 * area];
        double[] sums = new double[3];
        for (int row = 0, at = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, at++) {
                int darkest = LOG.length;
                for (int channel = 0; channel < 3; channel++) {
                    int steps = (int) (patch.level(column, row, channel) * STEPS_PER_LEVEL + 0.5f);
                    planes[channel * area + at] = LOG[steps];
                    sums[channel] += column >= margin && column < columns - margin ? LOG[steps] : 0;
                    darkest = Math.min(darkest, steps);
                }
                planes[3 * area + at] = darkest * (1f / (255 * STEPS_PER_LEVEL));
            }
        }
        for (int channel = 0; channel < 3; channel++) {
            float mean = (float) (sums[channel] / rows / (columns - 2 * margin));
            for (int at = channel * area; at < (channel + 1) * area; at++) {
                planes[at] -= mean;
            }
        }
        return planes;
    }
}
