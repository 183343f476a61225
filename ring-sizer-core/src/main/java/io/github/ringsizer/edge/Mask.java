package io.github.ringsizer.edge;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.photo.Window;

/** How much of each sample of a window is skin, from 0 to 1. The outline lies where that passes one half. Immutable. */
public final class Mask {
    private final Window window;
    private final float[] coverage;

    private Mask(Window window, float[] coverage) {
        this.window = window;
        this.coverage = coverage;
    }

    /**
     * Describes a mask. Values between 0 and 1 place an edge between samples.
     *
     * @param window where its samples lie in the photo, such as that of the patch which a model was given
     * @param coverage one value for each sample, row after row; it is copied
     * @return the mask
     * @throws IllegalArgumentException if there are too few values or too many, or one is out of range
     */
    public static Mask of(Window window, float[] coverage) {
        float[] copy = coverage.clone();
        if (copy.length != window.columns() * window.rows()) {
            throw new IllegalArgumentException("A window of " + window.columns() + " x " + window.rows()
                    + " cannot hold " + copy.length + " values");
        }
        for (float value : copy) {
            Require.between("coverage", value, 0, 1);
        }
        return new Mask(window, copy);
    }

    /** {@return where the samples lie in the photo} */
    public Window window() {
        return window;
    }

    /**
     * {@return the coverage at a point, interpolated; 0 beyond the window}
     *
     * @param point a point in the photo's pixels
     */
    public double at(Point point) {
        Point place = window.fromPhoto(point);
        int column = (int) Math.floor(place.x());
        int row = (int) Math.floor(place.y());
        double across = place.x() - column;
        double upper = sample(column, row) * (1 - across) + sample(column + 1, row) * across;
        double lower = sample(column, row + 1) * (1 - across) + sample(column + 1, row + 1) * across;
        return upper + (lower - upper) * (place.y() - row);
    }

    private double sample(int column, int row) {
        return column < 0 || row < 0 || column >= window.columns() || row >= window.rows()
                ? 0
                : coverage[row * window.columns() + column];
    }
}
