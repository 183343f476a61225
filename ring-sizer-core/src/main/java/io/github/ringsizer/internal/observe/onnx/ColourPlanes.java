package io.github.ringsizer.internal.observe.onnx;

import io.github.ringsizer.photo.Patch;

/** The input of our own networks: three planes of log colours less their mean, and the darkest channel from 0 to 1. */
public final class ColourPlanes {
    /** Added to each level before its logarithm, since the ratios of nearly black pixels are noise. */
    private static final double BLACK_OFFSET_LEVELS = 16;

    /** Added to the colours' standard deviation, so that the noise of a blank picture is not magnified. */
    private static final double FLAT_DEVIATION = 0.05;

    private static final int STEPS_PER_LEVEL = 8;
    private static final float[] LOG = new float[256 * STEPS_PER_LEVEL];

    static {
        for (int i = 0; i < LOG.length; i++) {
            LOG[i] = (float) Math.log((double) i / STEPS_PER_LEVEL + BLACK_OFFSET_LEVELS);
        }
    }

    /** A picture's levels from 0 to 255, as a {@link Patch} gives them. */
    public interface Levels {
        float at(int column, int row, int channel);
    }

    private ColourPlanes() {}

    /** With the log colours scaled to a standard deviation of about 1. */
    public static float[] standardised(Patch patch) {
        return standardised(patch.window().columns(), patch.window().rows(), patch::level);
    }

    public static float[] standardised(int columns, int rows, Levels levels) {
        float[] planes = of(columns, rows, levels, 0);
        int count = planes.length / 4 * 3;
        double squares = 0;
        for (int at = 0; at < count; at++) {
            squares += planes[at] * planes[at];
        }
        float gain = (float) (1 / (Math.sqrt(squares / count) + FLAT_DEVIATION));
        for (int at = 0; at < count; at++) {
            planes[at] *= gain;
        }
        return planes;
    }

    /** The mean is taken without {@code margin} columns on each side. */
    public static float[] of(Patch patch, int margin) {
        return of(patch.window().columns(), patch.window().rows(), patch::level, margin);
    }

    private static float[] of(int columns, int rows, Levels levels, int margin) {
        int area = rows * columns;
        float[] planes = new float[4 * area];
        double[] sums = new double[3];
        for (int row = 0, at = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, at++) {
                int darkest = LOG.length;
                for (int channel = 0; channel < 3; channel++) {
                    int steps = (int) (levels.at(column, row, channel) * STEPS_PER_LEVEL + 0.5f);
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
