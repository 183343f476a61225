package io.github.ringsizer.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Srgb;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;

/**
 * The colours across the straight part of one side. It is cut into stretches, and each is averaged along the side
 * into one profile, whose rows run outward. A profile holds red, green and blue for each row.
 */
final class Strip {
    /** Few enough to average noise away, and enough for a fit to outvote a chip, a finger or a patch of glare. */
    static final int STRETCHES = 16;

    /** Left out at each end: the round corner and a margin for wear. */
    private static final double END_MM = 4.2;

    private final Patch patch;
    private final int columnsPerStretch;
    private final boolean[] inFrame = new boolean[STRETCHES];

    /** Samples from {@code inward} rows inside the side to {@code outward} rows outside it, {@code step} px apart. */
    Strip(Photo photo, Quad quad, int side, double step, int inward, int outward, int columnsPerStretch) {
        Point from = quad.at(side, END_MM, 0);
        Point to = quad.at(side, Quad.sideMm(side) - END_MM, 0);
        int columns = STRETCHES * columnsPerStretch;
        Point columnStep = to.minus(from).times(1.0 / columns);
        Point rowStep = columnStep.unit().turnedClockwise().times(-step);
        Point origin = from.plus(columnStep.times(0.5)).minus(rowStep.times(inward));
        this.patch = photo.sample(new Window(origin, columnStep, rowStep, columns, inward + outward + 1));
        this.columnsPerStretch = columnsPerStretch;
        for (int i = 0; i < STRETCHES; i++) {
            double justOutside = inward + 2 * photo.finestStep() / step;
            inFrame[i] = photo.contains(toPhoto(i - 0.5, justOutside)) && photo.contains(toPhoto(i + 0.5, justOutside));
        }
    }

    /** Where a stretch lies along the side, from -1 at the first to 1 at the last. */
    static double position(double stretch) {
        return 2 * stretch / (STRETCHES - 1) - 1;
    }

    int rows() {
        return patch.window().rows();
    }

    boolean isInFrame(int stretch) {
        return inFrame[stretch];
    }

    /** The line in the photo that crosses the first and the last stretch at these rows. */
    Line line(double firstRow, double lastRow) {
        return Line.through(toPhoto(0, firstRow), toPhoto(STRETCHES - 1, lastRow));
    }

    /** A stretch's profile in coded levels, in which dark edges count as much as the eye makes of them. */
    float[] coded(int stretch) {
        return profile(stretch, false);
    }

    /** A stretch's profile in linear light, in which blur is symmetric. */
    float[] linear(int stretch) {
        return profile(stretch, true);
    }

    /** For each row, the colour difference between the rows {@code reach} before and after it; 0 at the ends. */
    static double[] contrast(float[] profile, int reach) {
        double[] contrast = new double[profile.length / 3];
        for (int row = reach; row < contrast.length - reach; row++) {
            int before = 3 * (row - reach);
            int after = 3 * (row + reach);
            float red = profile[after] - profile[before];
            float green = profile[after + 1] - profile[before + 1];
            float blue = profile[after + 2] - profile[before + 2];
            contrast[row] = Math.sqrt((red * red + green * green + blue * blue) / 3);
        }
        return contrast;
    }

    private Point toPhoto(double stretch, double row) {
        return patch.window().toPhoto((stretch + 0.5) * columnsPerStretch - 0.5, row);
    }

    private float[] profile(int stretch, boolean linear) {
        float[] profile = new float[3 * rows()];
        int first = stretch * columnsPerStretch;
        for (int row = 0; row < rows(); row++) {
            for (int channel = 0; channel < 3; channel++) {
                float sum = 0;
                for (int column = first; column < first + columnsPerStretch; column++) {
                    float level = patch.level(column, row, channel);
                    sum += linear ? Srgb.toLinear(level) : level;
                }
                profile[3 * row + channel] = sum / columnsPerStretch;
            }
        }
        return profile;
    }
}
