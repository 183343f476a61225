package io.github.ringsizer.internal.solve;

/**
 * How far the finger's widest line lies above the table: {@code millimetres} plus {@code widths} of its own width.
 *
 * @param errorWidths the standard deviation of that height, in widths
 */
public record FingerHeight(double widths, double millimetres, double errorWidths) {
    /** An estimate for a hand lying flat: the palm and the finger pads hold the first segment off the table. */
    public static final double USUAL_WIDTHS = 0.75;

    /** About 2 mm between one flat hand and another. */
    private static final double ESTIMATE_ERROR_WIDTHS = 0.1;

    /** About a millimetre, for a height that was measured on a rig. */
    private static final double MEASURED_ERROR_WIDTHS = 0.05;

    public static FingerHeight ofRatio(double widths) {
        return new FingerHeight(widths, 0, ESTIMATE_ERROR_WIDTHS);
    }

    public static FingerHeight ofMillimetres(double millimetres) {
        return new FingerHeight(0, millimetres, MEASURED_ERROR_WIDTHS);
    }
}
