package io.github.ringsizer.size;

import io.github.ringsizer.hand.Finger;

/**
 * What a tape would show of a finger whose width is known. The figures are from sections of eight scanned hands.
 *
 * @param factor the median girth, as a multiple of pi times the width
 * @param spreadMm the standard deviation between people of the girth divided by pi
 */
record Girth(double factor, double spreadMm) {
    private static final double SPREAD_MM = 0.4;

    /** No little finger was measured, so it gets the mean of the other three and half as much spread again. */
    private static final Girth UNMEASURED = new Girth(1.02, 0.6);

    static Girth of(Finger finger) {
        return switch (finger) {
            case INDEX -> new Girth(1.00, SPREAD_MM);
            case MIDDLE -> new Girth(1.04, SPREAD_MM);
            case RING -> new Girth(1.03, SPREAD_MM);
            case PINKY, AUTO -> UNMEASURED;
        };
    }
}
