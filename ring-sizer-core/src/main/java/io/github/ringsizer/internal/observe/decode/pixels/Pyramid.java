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
            Bilinear.sampleRow(image, start, columnStep, columns, rgb, 3 * row * columns);
        }
        return rgb;
    }

    private synchronized BgrImage level(int index) {
        if (index == levels.size()) {
            levels.add(levels.get(index - 1).halved());
        }
        return levels.get(index);
    }
}
