package io.github.ringsizer.testing.scene;

/** The small functions that outlines and textures are made of. */
final class Shapes {
    private static final int NOISE_SIDE = 128;
    private static final int NOISE_MASK = NOISE_SIDE - 1;
    private static final float[] NOISE = new float[NOISE_SIDE * NOISE_SIDE];

    static {
        for (int i = 0; i < NOISE.length; i++) {
            NOISE[i] = (float) (2 * Draws.unit(i) - 1);
        }
    }

    private Shapes() {}

    static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    /** Rises smoothly from 0 at 0 to 1 at 1. */
    static double ease(double value) {
        double share = clamp(value, 0, 1);
        return share * share * (3 - 2 * share);
    }

    /** 1 at 0, falling smoothly to 0 at {@code reach} on either side. */
    static double bump(double offset, double reach) {
        return ease(1 - Math.abs(offset) / reach);
    }

    /** The share of a pixel inside an outline that lies so far away (negative inside). Half, on the outline. */
    static double cover(double distance, double pixelMm) {
        return clamp(0.5 - distance / pixelMm, 0, 1);
    }

    /** The signed distance to a rounded rectangle about the origin. */
    static double box(double x, double y, double halfX, double halfY, double radius) {
        double pastX = Math.abs(x) - halfX + radius;
        double pastY = Math.abs(y) - halfY + radius;
        if (pastX > 0 && pastY > 0) {
            return length(pastX, pastY) - radius;
        }
        return (pastX > pastY ? pastX : pastY) - radius;
    }

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** The distance to the nearest multiple of the period. */
    static double offGrid(double value, double period) {
        return Math.abs(value - period * Math.rint(value / period));
    }

    /** A number from 0 up to 1 for a cell of a grid. */
    static double cell(int column, int row, int layer) {
        return Draws.unit(column * 1_000_003L + row * 1009L + layer * 7_000_000_001L);
    }

    /** Smooth noise from -1 to 1, with features about 1 apart. */
    static double noise(double x, double y) {
        double floorX = Math.floor(x);
        double floorY = Math.floor(y);
        double across = x - floorX;
        double down = y - floorY;
        across *= across * (3 - 2 * across);
        down *= down * (3 - 2 * down);
        int left = (int) floorX & NOISE_MASK;
        int right = left + 1 & NOISE_MASK;
        int top = ((int) floorY & NOISE_MASK) * NOISE_SIDE;
        int bottom = ((int) floorY + 1 & NOISE_MASK) * NOISE_SIDE;
        double upper = NOISE[top + left] + (NOISE[top + right] - NOISE[top + left]) * across;
        double lower = NOISE[bottom + left] + (NOISE[bottom + right] - NOISE[bottom + left]) * across;
        return upper + (lower - upper) * down;
    }
}
