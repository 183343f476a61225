package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;

/** The thinned colour edges of a small copy of the photo. Cells are numbered row after row. */
final class EdgeMap {
    /** Levels a sample. Shrinking averages noise to well below this, and a white card on paper stays above it. */
    private static final float FAINTEST_GRADIENT = 0.9f;

    /** A Sobel kernel answers a slope of one level a sample with this. */
    private static final float SOBEL_GAIN = 8;

    /** The cosine of 25 degrees: how far an edge's own direction may stray from that of a line it belongs to. */
    private static final float LEAST_ALIGNMENT = 0.9f;

    /** Samples. Texture is judged in squares of this size, so that a card's plain face lowers the bar along its side. */
    private static final int BLOCK = 16;

    /** No gradient of 8-bit levels reaches this. */
    private static final int LEVELS = 256;

    private final float textureFactor;
    private final int width;
    private final int height;
    private final float[] normalX;
    private final float[] normalY;
    private final float[] shift;
    private final float[] strength;

    EdgeMap(Patch overview, SearchPass pass) {
        textureFactor = pass.textureFactor;
        width = overview.window().columns();
        height = overview.window().rows();
        normalX = new float[width * height];
        normalY = new float[width * height];
        shift = new float[width * height];
        strength = new float[width * height];
        float[] squaredGradient = new float[width * height];
        float[][] above = new float[3][width];
        float[][] level = new float[3][width];
        float[][] below = new float[3][width];
        for (int y = 0; y < height; y++) {
            readRow(overview, y, below);
            for (int channel = 0; channel < 3 && y >= 2; channel++) {
                keepStrongerGradients(above[channel], level[channel], below[channel], y - 1, squaredGradient);
            }
            float[][] spare = above;
            above = level;
            level = below;
            below = spare;
        }
        for (int top = 2; top < height - 2; top += BLOCK) {
            for (int left = 2; left < width - 2; left += BLOCK) {
                int columns = Math.min(BLOCK, width - 2 - left);
                thinBlock(top * width + left, columns, Math.min(BLOCK, height - 2 - top), squaredGradient);
            }
        }
        if (pass.dropped > 0) {
            dropFaintest(pass.dropped);
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** The gradient of an edge in levels a sample; 0 where there is none. */
    float strength(int cell) {
        return strength[cell];
    }

    /** Whether the cell and its eight neighbours are in the map. */
    boolean isInterior(double x, double y) {
        return x >= 1 && y >= 1 && x < width - 2 && y < height - 2;
    }

    float normalX(int cell) {
        return normalX[cell];
    }

    float normalY(int cell) {
        return normalY[cell];
    }

    /** Where an edge lies, to a fraction of a sample. */
    double x(int cell) {
        return cell % width + shift[cell] * normalX[cell];
    }

    double y(int cell) {
        int row = cell / width;
        return row + shift[cell] * normalY[cell];
    }

    /** The edge nearest to an interior point, within {@code reach} across a line with the given normal; else -1. */
    int edgeNear(double x, double y, double acrossX, double acrossY, double reach) {
        int centre = ((int) (y + 0.5)) * width + (int) (x + 0.5);
        int stride = Math.abs(acrossX) > Math.abs(acrossY) ? 1 : width;
        int nearest = -1;
        double least = reach;
        for (int cell = centre - stride; cell <= centre + stride; cell += stride) {
            if (strength[cell] > 0 && Math.abs(normalX[cell] * acrossX + normalY[cell] * acrossY) > LEAST_ALIGNMENT) {
                double distance = Math.abs((x(cell) - x) * acrossX + (y(cell) - y) * acrossY);
                if (distance < least) {
                    least = distance;
                    nearest = cell;
                }
            }
        }
        return nearest;
    }

    /** Brightness and two colour differences: a card may match the table in any one of them. */
    private void readRow(Patch overview, int y, float[][] channels) {
        for (int x = 0; x < width; x++) {
            float red = overview.level(x, y, 0);
            float green = overview.level(x, y, 1);
            float blue = overview.level(x, y, 2);
            channels[0][x] = 0.3f * red + 0.55f * green + 0.15f * blue;
            channels[1][x] = 0.7f * (red - green);
            channels[2][x] = 0.7f * blue - 0.35f * (red + green);
        }
    }

    private void keepStrongerGradients(float[] above, float[] level, float[] below, int y, float[] squaredGradient) {
        for (int x = 1, cell = y * width + 1; x < width - 1; x++, cell++) {
            float falling = below[x + 1] - above[x - 1];
            float rising = above[x + 1] - below[x - 1];
            float alongX = falling + rising + 2 * (level[x + 1] - level[x - 1]);
            float alongY = falling - rising + 2 * (below[x] - above[x]);
            float squared = alongX * alongX + alongY * alongY;
            if (squared > squaredGradient[cell]) {
                squaredGradient[cell] = squared;
                normalX[cell] = alongX;
                normalY[cell] = alongY;
            }
        }
    }

    private void dropFaintest(double share) {
        int[] counts = new int[LEVELS];
        int total = 0;
        for (float level : strength) {
            if (level > 0) {
                counts[(int) level]++;
                total++;
            }
        }
        int least = 0;
        for (int below = 0; below < share * total; least++) {
            below += counts[least];
        }
        for (int cell = 0; cell < strength.length; cell++) {
            strength[cell] = strength[cell] < least ? 0 : strength[cell];
        }
    }

    private void thinBlock(int first, int columns, int rows, float[] squaredGradient) {
        // A harmonic mean, which the smooth parts decide and a strong edge hardly moves.
        float inverses = 0;
        int count = 0;
        for (int row = 0; row < rows; row += 2) {
            for (int cell = first + row * width, end = cell + columns; cell < end; cell += 2, count++) {
                inverses += 1 / ((float) Math.sqrt(squaredGradient[cell]) + FAINTEST_GRADIENT * SOBEL_GAIN);
            }
        }
        float texture = count / inverses - FAINTEST_GRADIENT * SOBEL_GAIN;
        float faintest = Math.max(FAINTEST_GRADIENT * SOBEL_GAIN, textureFactor * texture);
        for (int row = 0; row < rows; row++) {
            thinRow(first + row * width, columns, faintest * faintest, squaredGradient);
        }
    }

    private void thinRow(int first, int columns, float faintestSquared, float[] squaredGradient) {
        for (int cell = first; cell < first + columns; cell++) {
            float squared = squaredGradient[cell];
            if (squared < faintestSquared) {
                continue;
            }
            boolean facesSideways = Math.abs(normalX[cell]) > Math.abs(normalY[cell]);
            int stride = facesSideways ? 1 : width;
            float before = squaredGradient[cell - stride];
            float after = squaredGradient[cell + stride];
            if (squared > before && squared >= after) {
                float length = (float) Math.sqrt(squared);
                normalX[cell] /= length;
                normalY[cell] /= length;
                shift[cell] = (float) Stats.peakOffset(Math.sqrt(before), length, Math.sqrt(after))
                        * (facesSideways ? normalX[cell] : normalY[cell]);
                strength[cell] = length / SOBEL_GAIN;
            }
        }
    }
}
