package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Srgb;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;

/**
 * The colours across the straight part of one side. It is cut into stretches, and each is averaged along the side
 * into one profile, whose rows run outward.
 */
public final class SideStrip {
    /** Few enough to average out noise, and enough for a robust fit to reject a chip, a finger or glare. */
    public static final int STRETCHES = 16;

    /** Left out at each end: the round corner and a margin for wear. */
    private static final double END_MM = 4.2;

    /** The blur variance, in square pixels, that chroma subsampling and upsampling add. */
    private static final double COLOUR_BLUR = 1.2;

    /** Colour counts for less than brightness, since photo files code it more coarsely. */
    private static final float COLOUR_WEIGHT = 0.35f;

    private final Patch patch;
    private final int columnsPerStretch;
    private final boolean[] inFrame = new boolean[STRETCHES];

    /** Samples {@code reach} rows each way from a side, {@code step} px apart. */
    public SideStrip(Photo photo, Quad quad, int side, double step, int reach, int columnsPerStretch) {
        Point from = quad.at(side, END_MM, 0);
        Point to = quad.at(side, quad.sideMm(side) - END_MM, 0);
        int columns = STRETCHES * columnsPerStretch;
        Point columnStep = to.minus(from).times(1.0 / columns);
        Point rowStep = columnStep.unit().turnedClockwise().times(-step);
        Point origin = from.plus(columnStep.times(0.5)).minus(rowStep.times(reach));
        this.patch = photo.sample(new Window(origin, columnStep, rowStep, columns, 2 * reach + 1));
        this.columnsPerStretch = columnsPerStretch;
        for (int i = 0; i < STRETCHES; i++) {
            double justOutside = reach + 2 * photo.finestStep() / step;
            inFrame[i] = photo.contains(toPhoto(i - 0.5, justOutside)) && photo.contains(toPhoto(i + 0.5, justOutside));
        }
    }

    /** Where a stretch lies along the side, from -1 at the first to 1 at the last. */
    static double position(double stretch) {
        return 2 * stretch / (STRETCHES - 1) - 1;
    }

    public int rows() {
        return patch.window().rows();
    }

    boolean isInFrame(int stretch) {
        return inFrame[stretch];
    }

    /** The line in the photo that crosses the first and the last stretch at these rows. */
    public Line line(double firstRow, double lastRow) {
        return Line.through(toPhoto(0, firstRow), toPhoto(STRETCHES - 1, lastRow));
    }

    /** A stretch's interleaved RGB profile in gamma-encoded levels, in which noise is uniform. */
    public float[] coded(int stretch) {
        float[] profile = new float[3 * rows()];
        int first = stretch * columnsPerStretch;
        for (int row = 0; row < rows(); row++) {
            float red = 0;
            float green = 0;
            float blue = 0;
            for (int column = first; column < first + columnsPerStretch; column++) {
                red += patch.level(column, row, 0);
                green += patch.level(column, row, 1);
                blue += patch.level(column, row, 2);
            }
            profile[3 * row] = red / columnsPerStretch;
            profile[3 * row + 1] = green / columnsPerStretch;
            profile[3 * row + 2] = blue / columnsPerStretch;
        }
        return profile;
    }

    /**
     * Converts a coded profile to luminance and two colour differences in linear light, where blur is symmetric.
     * Chroma is subsampled in photo files, so it is first sharpened to match the luminance.
     */
    float[][] linear(float[] coded) {
        int rows = rows();
        double step = patch.window().rowStep().length();
        int reach = (int) Math.max(1, Math.round(1 / step));
        float gain = (float) (COLOUR_BLUR / (2 * reach * reach * step * step));
        float[][] channels = new float[3][rows];
        for (int row = 0; row < rows; row++) {
            int before = 3 * Math.max(0, row - reach);
            int after = 3 * Math.min(rows - 1, row + reach);
            float red = gain * (2 * coded[3 * row] - coded[before] - coded[after]);
            float green = gain * (2 * coded[3 * row + 1] - coded[before + 1] - coded[after + 1]);
            float blue = gain * (2 * coded[3 * row + 2] - coded[before + 2] - coded[after + 2]);
            float grey = luma(red, green, blue);
            red = toLinear(coded[3 * row] + red - grey);
            green = toLinear(coded[3 * row + 1] + green - grey);
            blue = toLinear(coded[3 * row + 2] + blue - grey);
            channels[0][row] = luma(red, green, blue);
            channels[1][row] = COLOUR_WEIGHT * (red - channels[0][row]);
            channels[2][row] = COLOUR_WEIGHT * (blue - channels[0][row]);
        }
        return channels;
    }

    private static float luma(float red, float green, float blue) {
        return 0.299f * red + 0.587f * green + 0.114f * blue;
    }

    private static float toLinear(float level) {
        return Srgb.toLinear(level < 0 ? 0 : level > 255 ? 255 : level);
    }

    /** For each row, the colour difference between the rows {@code reach} before and after it; 0 at the ends. */
    public static double[] contrast(float[] profile, int reach) {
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

    static boolean isPeak(double[] contrast, int row) {
        return contrast[row] > contrast[row - 1] && contrast[row] >= contrast[row + 1];
    }

    private Point toPhoto(double stretch, double row) {
        return patch.window().toPhoto((stretch + 0.5) * columnsPerStretch - 0.5, row);
    }
}
