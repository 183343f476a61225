package io.github.ringsizer.internal.observe.width.gradient;

import io.github.ringsizer.photo.Patch;

/**
 * The curve under which a blurred edge is symmetric. A lens mixes light, but resizing and compression mix coded levels,
 * and an edge located under the wrong curve shifts toward one side. The fewer pixels span a finger, the more of its blur
 * is of the second kind.
 */
final class Mixing {
    /** Coded levels to this power are linear light. */
    private static final double DISPLAY_GAMMA = 2.2;

    /** At this many pixels across a finger, a phone lens's blur of 0.13 mm equals the 0.6 pixels of resampling. */
    private static final double EQUAL_BLUR_PIXELS = 85;

    /** A photo with more pixels across a finger is resampled to about this many when it is read. */
    private static final double MAX_PIXELS = 128;

    private final float[] curve = new float[257];

    Mixing(double pixelsAcrossFinger) {

        double ratio = Math.min(pixelsAcrossFinger, MAX_PIXELS) / EQUAL_BLUR_PIXELS;
        double opticalShare = ratio * ratio / (1 + ratio * ratio);
        for (int level = 0; level < curve.length; level++) {
            curve[level] = (float) Math.pow(level / 255.0, 1 + (DISPLAY_GAMMA - 1) * opticalShare);
        }
    }

    /** A coded level from 0 to 255 under the curve. */
    double apply(double level) {
        int below = (int) level;
        return curve[below] + (curve[below + 1] - curve[below]) * (level - below);
    }

    /** A sample's red, green and blue under the curve; beyond the patch, those of its nearest column. */
    double[] colour(Patch patch, int column, int row) {
        int x = Math.max(0, Math.min(patch.window().columns() - 1, column));
        return new double[] {apply(patch.level(x, row, 0)), apply(patch.level(x, row, 1)), apply(patch.level(x, row, 2))
        };
    }
}
