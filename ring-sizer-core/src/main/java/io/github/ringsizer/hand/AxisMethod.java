package io.github.ringsizer.hand;

/** How a finger's axis is found. Where the landmarks are unsound, every method falls back to {@link #PCA}. */
public enum AxisMethod {
    /** The line from the base knuckle to the tip. */
    ENDPOINTS,
    /** The line that best fits all four landmarks. */
    LINEAR_FIT,
    /** The median direction of the three segments. */
    MEDIAN_DIRECTION,
    /** The principal axis of the finger's mask. */
    PCA
}
