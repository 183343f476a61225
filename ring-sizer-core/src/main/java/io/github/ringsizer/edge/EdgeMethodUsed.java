package io.github.ringsizer.edge;

/** Where a measurement's width came from. */
public enum EdgeMethodUsed {
    /** The contour, as asked. */
    CONTOUR,
    /** The refined edges. */
    SOBEL,
    /** The contour, because {@link EdgeMethod#AUTO} passed the refined edges over. */
    CONTOUR_FALLBACK,
    /** Whichever of the two the comparison recommends. */
    COMPARE,
    /** The contour of a {@link FingerSegmenter}'s mask. */
    MASK
}
