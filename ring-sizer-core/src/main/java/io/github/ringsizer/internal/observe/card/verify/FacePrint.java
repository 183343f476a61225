package io.github.ringsizer.internal.observe.card.verify;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;

/** Tells a face with a chip, a stripe or lettering from a blank one, such as a phone's dark screen. */
final class FacePrint {
    /** Left out all around, so that a bezel or the outline itself does not pass for print. */
    private static final double MARGIN_MM = 9;

    /** Coarse enough to average noise away, and fine enough to show a line of lettering. */
    private static final double STEP_MM = 1.5;

    /** The gradient quantile that is tested. Even a chip's outline alone covers the remaining 2% of the face. */
    private static final double BOLDEST_QUANTILE = 0.98;

    /** The neighbour difference, in levels, that a reflection on glass can reach, and that only print reaches. */
    private static final double BLANK_LEVELS = 4;

    private static final double PRINT_LEVELS = 8;

    private FacePrint() {}

    /** How clearly the face bears any print, from 0 to 1. */
    static double clarity(Photo photo, Quad quad) {
        int rows = (int) ((quad.shape().widthMm() - 2 * MARGIN_MM) / STEP_MM);
        int columns = (int) ((quad.shape().lengthMm() - 2 * MARGIN_MM) / STEP_MM);
        double[] steps = new double[rows * columns];
        for (int row = 0; row < rows; row++) {
            // A window has no perspective, so each row gets its own.
            double inwardMm = MARGIN_MM + row * STEP_MM;
            Point start = quad.at(0, MARGIN_MM, inwardMm);
            Point along = quad.at(0, quad.shape().lengthMm() - MARGIN_MM, inwardMm)
                    .minus(start)
                    .times(1.0 / columns);
            Point inward = quad.at(0, MARGIN_MM, inwardMm + STEP_MM).minus(start);
            Patch pair = photo.sample(new Window(start, along, inward, columns + 1, 2));
            for (int column = 0; column < columns; column++) {
                steps[row * columns + column] = diagonalStep(pair, column);
            }
        }
        return Stats.ramp(Stats.quantile(steps, BOLDEST_QUANTILE), BLANK_LEVELS, PRINT_LEVELS);
    }

    private static double diagonalStep(Patch pair, int column) {
        double most = 0;
        for (int channel = 0; channel < 3; channel++) {
            most = Math.max(most, Math.abs(pair.level(column + 1, 1, channel) - pair.level(column, 0, channel)));
        }
        return most;
    }
}
