package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.photo.Patch;
import java.util.Arrays;

/**
 * Sobel gradients of a patch, row by row, in the steepest of luminance and two colour differences: a card may
 * match the table in any one of them. The loops have one index each, which lets the JIT vectorise them.
 */
final class RowGradients {
    private static final int CHANNELS = 3;

    /** One channel of one row, differenced and smoothed along the row. Index 0 is the second column. */
    private static final class Filtered {
        final float[] difference;
        final float[] smooth;

        Filtered(int length) {
            difference = new float[length];
            smooth = new float[length];
        }
    }

    private final Patch patch;
    private final int inner;
    private final float[][] levels;
    private final float[] middle;
    private final float[] right;

    /** The last three rows of each channel, by row modulo 3. */
    private final Filtered[][] recent = new Filtered[CHANNELS][3];

    private final float[][] alongX;
    private final float[][] alongY;
    private final float[][] squares;
    private int rowsRead;

    RowGradients(Patch patch) {
        this.patch = patch;
        inner = Math.max(0, patch.window().columns() - 2);
        levels = new float[CHANNELS][inner + 2];
        middle = new float[inner];
        right = new float[inner];
        alongX = new float[CHANNELS][inner];
        alongY = new float[CHANNELS][inner];
        squares = new float[CHANNELS][inner];
        for (Filtered[] rows : recent) {
            Arrays.setAll(rows, row -> new Filtered(inner));
        }
    }

    /** Writes the next row's gradients from cell {@code start}. It skips the first row and each row's end cells. */
    void next(int start, float[] gradientX, float[] gradientY, float[] squared) {
        do {
            readRow();
        } while (rowsRead < 3);
        for (int channel = 0; channel < CHANNELS; channel++) {
            Filtered[] rows = recent[channel];
            Filtered above = rows[rowsRead % 3];
            Filtered below = rows[(rowsRead - 1) % 3];
            smooth(above.difference, rows[(rowsRead - 2) % 3].difference, below.difference, alongX[channel]);
            subtract(below.smooth, above.smooth, alongY[channel]);
            square(alongX[channel], alongY[channel], squares[channel]);
        }
        for (int i = 0; i < inner; i++) {
            int steepest = squares[1][i] > squares[0][i] ? 1 : 0;
            steepest = squares[2][i] > squares[steepest][i] ? 2 : steepest;
            gradientX[start + 1 + i] = alongX[steepest][i];
            gradientY[start + 1 + i] = alongY[steepest][i];
            squared[start + 1 + i] = squares[steepest][i];
        }
    }

    private void readRow() {
        for (int x = 0; x < patch.window().columns(); x++) {
            float red = patch.level(x, rowsRead, 0);
            float green = patch.level(x, rowsRead, 1);
            float blue = patch.level(x, rowsRead, 2);
            levels[0][x] = 0.3f * red + 0.55f * green + 0.15f * blue;
            levels[1][x] = 0.7f * (red - green);
            levels[2][x] = 0.7f * blue - 0.35f * (red + green);
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            Filtered row = recent[channel][rowsRead % 3];
            System.arraycopy(levels[channel], 1, middle, 0, inner);
            System.arraycopy(levels[channel], 2, right, 0, inner);
            subtract(right, levels[channel], row.difference);
            smooth(levels[channel], middle, right, row.smooth);
        }
        rowsRead++;
    }

    private static void smooth(float[] before, float[] at, float[] after, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = before[i] + after[i] + 2 * at[i];
        }
    }

    private static void subtract(float[] from, float[] less, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = from[i] - less[i];
        }
    }

    private static void square(float[] x, float[] y, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = x[i] * x[i] + y[i] * y[i];
        }
    }
}
