package io.github.ringsizer.edge;

import io.github.ringsizer.internal.math.Require;

/**
 * One side of the finger on one row of an {@link EdgeRegion}.
 *
 * @param column where the edge lies, in the patch's columns
 * @param strength its gradient magnitude, on the scale of a 3 by 3 Sobel filter on 8-bit levels; 60 or more is clear
 */
public record Edge(double column, double strength) {
    /**
     * Checks the values.
     *
     * @param column where the edge lies
     * @param strength its gradient magnitude
     * @throws IllegalArgumentException if one is negative or not finite
     */
    public Edge {
        Require.notNegative("column", column);
        Require.notNegative("strength", strength);
    }
}
