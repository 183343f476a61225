package io.github.ringsizer.edge;

import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.photo.Patch;
import java.util.List;

/** A patch around a stretch of finger, turned so that the finger points up, and the rows to measure in it. */
public final class EdgeRegion {
    /**
     * One row to measure.
     *
     * @param row the patch's row
     * @param left the column where the left edge is expected
     * @param right the column where the right edge is expected
     */
    public record Row(int row, double left, double right) {}

    private final Patch patch;
    private final List<Row> rows;
    private final double searchRadius;

    private EdgeRegion(Patch patch, List<Row> rows, double searchRadius) {
        this.patch = patch;
        this.rows = rows;
        this.searchRadius = searchRadius;
    }

    /**
     * Describes a region.
     *
     * @param patch the pixels, with some context around the rows
     * @param rows the rows to measure
     * @param searchRadius how many columns from the expected place an edge may lie
     * @return the region
     * @throws IllegalArgumentException if a row lies outside the patch, or the radius is not positive
     */
    public static EdgeRegion of(Patch patch, List<Row> rows, double searchRadius) {
        rows.forEach(row -> Require.between("row", row.row(), 0, patch.window().rows() - 1));
        return new EdgeRegion(patch, List.copyOf(rows), Require.positive("searchRadius", searchRadius));
    }

    /** {@return the pixels} */
    public Patch patch() {
        return patch;
    }

    /** {@return the rows to measure, with the mask's boundary on each, or a guess from the landmarks without a mask} */
    public List<Row> rows() {
        return rows;
    }

    /** {@return how many columns from the expected place an edge may lie: half a millimetre, or more without a mask} */
    public double searchRadius() {
        return searchRadius;
    }
}
