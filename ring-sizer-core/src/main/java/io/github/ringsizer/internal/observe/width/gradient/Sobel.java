package io.github.ringsizer.internal.observe.width.gradient;

import io.github.ringsizer.photo.Patch;
import java.util.function.DoubleUnaryOperator;

/** The Sobel derivative across a patch's columns. Every kernel size is scaled to answer a ramp as 3 by 3 does. */
public final class Sobel {
    public static final double DEFAULT_THRESHOLD = 15;
    public static final int DEFAULT_KERNEL_SIZE = 3;

    private static final float RAMP_RESPONSE_3_BY_3 = 8;

    private final float[] smoothing;
    private final float[] derivative;
    private final float scale;

    public Sobel(int kernelSize) {
        switch (requireKernelSize(kernelSize)) {
            case 3 -> {
                smoothing = new float[] {1, 2, 1};
                derivative = new float[] {-1, 0, 1};
            }
            case 5 -> {
                smoothing = new float[] {1, 4, 6, 4, 1};
                derivative = new float[] {-1, -2, 0, 2, 1};
            }
            default -> {
                smoothing = new float[] {1, 6, 15, 20, 15, 6, 1};
                derivative = new float[] {-1, -4, -5, 0, 5, 4, 1};
            }
        }
        scale = RAMP_RESPONSE_3_BY_3 / (1 << (2 * kernelSize - 3));
    }

    public static int requireKernelSize(int size) {
        if (size != 3 && size != 5 && size != 7) {
            throw new IllegalArgumentException("sobelKernelSize must be 3, 5 or 7, but is " + size);
        }
        return size;
    }

    /** The signed gradient of the coded red, green and blue toward higher columns. */
    public double[] at(Patch patch, int column, int row) {
        return at(patch, column, row, level -> level);
    }

    /** The same for levels taken through a curve. */
    public double[] at(Patch patch, int column, int row, DoubleUnaryOperator curve) {
        int radius = smoothing.length / 2;
        double[] gradient = new double[3];
        for (int i = 0; i < smoothing.length; i++) {
            int y = Math.max(0, Math.min(patch.window().rows() - 1, row + i - radius));
            for (int k = 0; k < derivative.length; k++) {
                int x = Math.max(0, Math.min(patch.window().columns() - 1, column + k - radius));
                for (int channel = 0; channel < 3; channel++) {
                    float level = patch.level(x, y, channel);
                    gradient[channel] += scale * smoothing[i] * derivative[k] * curve.applyAsDouble(level);
                }
            }
        }
        return gradient;
    }

    /** The magnitude of a colour gradient; for grey it equals that of any one channel. */
    public static double magnitude(double[] gradient) {
        return Math.sqrt((gradient[0] * gradient[0] + gradient[1] * gradient[1] + gradient[2] * gradient[2]) / 3);
    }
}
