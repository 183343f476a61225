package io.github.ringsizer.internal.observe.decode.pixels;

import io.github.ringsizer.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** An image and its halvings, made on demand, so that coarse sampling neither aliases nor reads every pixel. */
public final class Pyramid {
    /** Bilinear sampling starts to skip pixels at a step of 2; switching a little before keeps aliasing low. */
    private static final double HALVE_AT_STEP = 1.75;

    private final List<BgrImage> levels = new ArrayList<>();

    public Pyramid(BgrImage base) {
        levels.add(base);
    }

    /** Red, green and blue for each sample of a grid given in the base image's pixels. */
    public float[] sample(Point origin, Point across, Point down, int columns, int rows) {
        double step = Math.min(across.length(), down.length());
        int level = 0;
        BgrImage image = level(0);
        while (step >= HALVE_AT_STEP && Math.min(image.width(), image.height()) >= 2) {
            step /= 2;
            image = level(++level);
        }
        double shrink = 1.0 / (1 << level);
        Point toCentre = new Point(0.5, 0.5);
        Point columnStep = across.times(shrink);
        float[] rgb = new float[3 * columns * rows];
        for (int row = 0; row < rows; row++) {
            Point start =
                    origin.plus(down.times(row)).plus(toCentre).times(shrink).minus(toCentre);
            sampleRow(image, start, columnStep, columns, rgb, 3 * row * columns);
        }
        return rgb;
    }

    private synchronized BgrImage level(int index) {
        if (index == levels.size()) {
            levels.add(levels.get(index - 1).halved());
        }
        return levels.get(index);
    }

    private static void sampleRow(BgrImage image, Point start, Point step, int count, float[] rgb, int offset) {
        int lastX = image.width() - 1;
        int lastY = image.height() - 1;
        for (int i = 0; i < count; i++) {
            double x = inside(start.x() + i * step.x(), lastX);
            double y = inside(start.y() + i * step.y(), lastY);
            int left = (int) x;
            int top = (int) y;
            int right = Math.min(left + 1, lastX);
            int bottom = Math.min(top + 1, lastY);
            float across = (float) (x - left);
            float down = (float) (y - top);
            int a = image.rgb(left, top);
            int b = image.rgb(right, top);
            int c = image.rgb(left, bottom);
            int d = image.rgb(right, bottom);
            rgb[offset + 3 * i] = blend(a >> 16, b >> 16, c >> 16, d >> 16, across, down);
            rgb[offset + 3 * i + 1] = blend(a >> 8, b >> 8, c >> 8, d >> 8, across, down);
            rgb[offset + 3 * i + 2] = blend(a, b, c, d, across, down);
        }
    }

    private static double inside(double coordinate, int last) {
        return coordinate < 0 ? 0 : coordinate > last ? last : coordinate;
    }

    private static float blend(int a, int b, int c, int d, float across, float down) {
        float upper = (a & 0xFF) + ((b & 0xFF) - (a & 0xFF)) * across;
        float lower = (c & 0xFF) + ((d & 0xFF) - (c & 0xFF)) * across;
        return upper + (lower - upper) * down;
    }
}
