package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;

/** A downscaled photo's colour edges after non-maximum suppression. Cells are in row-major order. */
final class EdgeMap {
    /** In levels per sample. Downscaled noise is well below this, and a white card on paper is above it. */
    private static final float FAINTEST_GRADIENT = 0.9f;

    /** The Sobel kernel's response to a slope of one level per sample. */
    private static final float SOBEL_GAIN = 8;

    /** The cosine of 25 degrees: how far an edge's own direction may stray from that of a line it belongs to. */
    private static final float MIN_ALIGNMENT = 0.9f;

    /** The adaptive threshold's block size in samples: small, so that a card's plain face lowers it along its side. */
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
        RowGradients gradients = new RowGradients(overview);
        for (int y = 1; y < height - 1; y++) {
            gradients.next(y * width, normalX, normalY, squaredGradient);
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

    /** The gradient magnitude at an edge, in levels per sample; 0 where there is no edge. */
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
            if (strength[cell] > 0 && Math.abs(normalX[cell] * acrossX + normalY[cell] * acrossY) > MIN_ALIGNMENT) {
                double distance = Math.abs((x(cell) - x) * acrossX + (y(cell) - y) * acrossY);
                if (distance < least) {
                    least = distance;
                    nearest = cell;
                }
            }
        }
        return nearest;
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
