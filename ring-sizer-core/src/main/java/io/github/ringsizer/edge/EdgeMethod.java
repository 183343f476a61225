package io.github.ringsizer.edge;

/** How the finger's width is taken. */
public enum EdgeMethod {
    /** Computes both widths, and takes the refined edges unless they are poor or disagree with the contour. */
    AUTO,
    /** Sections through the traced contour. */
    CONTOUR,
    /** The edges from the {@link EdgeRefiner}, which by default uses Sobel gradients. */
    SOBEL,
    /** Chooses like {@link #AUTO}, and reports both widths. */
    COMPARE
}
