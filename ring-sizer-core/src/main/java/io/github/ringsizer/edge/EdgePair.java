package io.github.ringsizer.edge;

import io.github.ringsizer.internal.math.Require;

/**
 * Both sides of the finger on one row of an {@link EdgeRegion}.
 *
 * @param row the patch's row
 * @param left the edge in the lower column
 * @param right the edge in the higher column
 */
public record EdgePair(int row, Edge left, Edge right) {
    /**
     * Checks the order.
     *
     * @param row the patch's row
     * @param left the edge in the lower column
     * @param right the edge in the higher column
     * @throws IllegalArgumentException unless the left edge lies left of the right one
     */
    public EdgePair {
        Require.positive("the distance from the left edge to the right", right.column() - left.column());
    }
}
