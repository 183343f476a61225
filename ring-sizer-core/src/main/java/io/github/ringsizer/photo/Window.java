package io.github.ringsizer.photo;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Require;
import java.util.List;

/**
 * A grid of samples laid over a photo, at any position, angle and scale. Sample (0, 0) lies at {@code origin}.
 *
 * @param origin where the first sample lies, in the photo's pixels
 * @param columnStep the way from one column to the next, in the photo's pixels
 * @param rowStep the way from one row to the next, in the photo's pixels
 * @param columns how many samples a row has
 * @param rows how many rows there are
 */
public record Window(Point origin, Point columnStep, Point rowStep, int columns, int rows) {
    /** As floats, this many samples are 200 MB: more than any stage has a use for. */
    private static final int MAX_SAMPLES = 1 << 24;

    /**
     * Checks the grid.
     *
     * @param origin where the first sample lies
     * @param columnStep the way from one column to the next
     * @param rowStep the way from one row to the next
     * @param columns how many samples a row has
     * @param rows how many rows there are
     * @throws IllegalArgumentException if it is empty, flat, not finite or has over 2<sup>24</sup> samples
     */
    public Window {
        Require.finitePoints("origin and steps", List.of(origin, columnStep, rowStep), 3);
        Require.positive("the area of a sample", Math.abs(columnStep.cross(rowStep)));
        Require.positive("columns", columns);
        Require.between("the number of samples", (double) columns * rows, 1, MAX_SAMPLES);
    }

    /**
     * {@return a window around {@code centre}, whose top lies toward {@code up}, with samples {@code step} apart}
     *
     * @param centre the window's centre in the photo
     * @param up the direction of the window's top
     * @param step the distance between samples, in the photo's pixels
     * @param columns how many samples a row has
     * @param rows how many rows there are
     */
    public static Window around(Point centre, Point up, double step, int columns, int rows) {
        Point columnStep = up.unit().turnedClockwise().times(step);
        Point rowStep = up.unit().times(-step);
        Point origin = centre.minus(columnStep.times((columns - 1) / 2.0)).minus(rowStep.times((rows - 1) / 2.0));
        return new Window(origin, columnStep, rowStep, columns, rows);
    }

    /**
     * {@return where a position in this grid lies in the photo}
     *
     * @param column the column, from 0
     * @param row the row, from 0
     */
    public Point toPhoto(double column, double row) {
        return origin.plus(columnStep.times(column)).plus(rowStep.times(row));
    }

    /**
     * {@return where a point of the photo lies in this grid, as (column, row)}
     *
     * @param point a point in the photo's pixels
     */
    public Point fromPhoto(Point point) {
        Point offset = point.minus(origin);
        double area = columnStep.cross(rowStep);
        return new Point(offset.cross(rowStep) / area, columnStep.cross(offset) / area);
    }
}
